package org.queuewright.simulation;

/** Each replication starts empty, is measured from {@code warmup} on, and stops at {@code end}. */
public record Horizon(double warmup, double end) {}
