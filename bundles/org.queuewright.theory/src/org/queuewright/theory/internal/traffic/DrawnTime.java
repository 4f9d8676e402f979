package org.queuewright.theory.internal.traffic;

import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.PiecewisePoisson;
import org.queuewright.core.distribution.Trace;

/**
 * Bounds on the mean of a time as the model uses it, which in slotted time is after rounding up.
 *
 * @param random whether the sum of many draws surely strays without bound from its mean, which a trace never does
 */
record DrawnTime(double least, double most, boolean random) {
    private static final int MOST_SLOTS = 20_000;

    static DrawnTime of(Distribution time) {
        double mean = time.mean();
        return new DrawnTime(mean, mean, time.variance() > 0 && !(time instanceof Trace));
    }

    /** Sums the probabilities of lasting more than 0, 1, 2 and so on slots. */
    static DrawnTime inSlots(Distribution time, double slot) {
        if (time.exponentialRate().isPresent()) {
            double mean = -slot / Math.expm1(-time.exponentialRate().getAsDouble() * slot);
            return new DrawnTime(mean, mean, mean > slot);
        }
        if (time instanceof PiecewisePoisson) {
            // Rounding moves the arrivals within the timetable, which changes the law of the gaps.
            return new DrawnTime(slot, Double.POSITIVE_INFINITY, false);
        }
        // A value that is a whole number of slots on paper is not rounded up.
        double paper = time.atoms().length > 0 ? 1 + 1e-12 : 1;
        double slots = 1;
        boolean varies = false;
        for (int passed = 1; passed < MOST_SLOTS; passed++) {
            double longer = 1 - time.cdf(passed * slot * paper);
            if (longer < 1e-15) {
                return new DrawnTime(slots * slot, slots * slot, varies && of(time).random());
            }
            slots += longer;
            varies |= longer < 1;
        }
        return new DrawnTime(Math.max(slots * slot, time.mean()), time.mean() + slot, false);
    }
}
