package org.queuewright.simulation.internal;

import java.util.Map;

/**
 * What one replication measured, indexed like the engine's measures. Each value is a numerator over a denominator (time,
 * server time or a number of jobs; 1 for a count), kept apart so that replications can be pooled without the bias of
 * a mean of ratios. A denominator of zero means undefined.
 *
 * @param histograms for each percentile, the times behind it; its numerator is the replication's own percentile times
 *     their number
 */
public record Observation(double[] numerators, double[] denominators, Map<Integer, TimeHistogram> histograms) {

    /** The value of this replication alone, or NaN. */
    public double value(int measure) {
        return denominators[measure] == 0 ? Double.NaN : numerators[measure] / denominators[measure];
    }
}
