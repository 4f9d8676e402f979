package org.queuewright.core.result;

/**
 * A simulated value with its confidence interval. What is undefined, such as the interval of one replication or the
 * mean wait of no jobs, is NaN.
 *
 * @param variance between replications
 * @param imprecise the run ended before this interval was as narrow as was asked
 */
public record Estimate(double mean, double low, double high, double variance, boolean imprecise) {

    public double halfWidth() {
        return (high - low) / 2;
    }
}
