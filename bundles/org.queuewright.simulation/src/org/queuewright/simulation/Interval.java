package org.queuewright.simulation;

import org.queuewright.core.result.Estimate;

/**
 * A confidence interval, with the parts of its wider side before it was clipped to the measure's natural range.
 *
 * @param variance between replications
 * @param noise the part that shrinks with the square root of the number of replications
 * @param allowance the part for skewness and unseen events, which shrinks with their number
 * @param resolution the part that does not shrink
 */
public record Interval(
        double mean, double low, double high, double variance, double noise, double allowance, double resolution) {

    /** An interval that says nothing. */
    public static Interval unknown(double mean) {
        return new Interval(mean, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    public double halfWidth() {
        return noise + allowance + resolution;
    }

    /** By what factor the replications must grow to give this half-width; infinite when no number is known to. */
    public double growthFor(double halfWidth) {
        if (halfWidth() <= halfWidth) {
            return 1;
        }
        double room = halfWidth - resolution;
        double root = (noise + Math.sqrt(noise * noise + 4 * room * allowance)) / (2 * room);
        return room > 0 ? root * root : Double.POSITIVE_INFINITY;
    }

    public Estimate estimate(boolean imprecise) {
        return new Estimate(mean, low, high, variance, imprecise);
    }
}
