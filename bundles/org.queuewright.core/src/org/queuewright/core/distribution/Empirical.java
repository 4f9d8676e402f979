package org.queuewright.core.distribution;

/** One of the measured values, picked at random for each draw. */
public record Empirical(Observations data) implements Observed {}
