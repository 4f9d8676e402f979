package org.queuewright.core.scenario;

/** Releases a job when all the tasks of its latest fork have arrived. A job that was never forked passes through. */
public record Join(String name, Routing routing) implements Node {}
