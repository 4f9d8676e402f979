package org.queuewright.core.scenario;

/** Passes a job on in no time. */
public record Router(String name, Routing routing) implements Node {}
