package org.queuewright.study.internal.verdict;

import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Interval;
import org.queuewright.study.internal.Figures;

/**
 * How near a value an interval must lie to pass.
 *
 * @param scale an ordinary size of the measure, which sets the floor of the tolerance near zero
 */
record Band(double value, double tolerance, double scale) {
    /** A smaller value than this share of its scale gets the tolerance of that share. */
    private static final double NEAR_ZERO = 0.025;

    double size() {
        return Math.max(Math.abs(value), NEAR_ZERO * scale);
    }

    double halfWidth() {
        return tolerance * size();
    }

    /** Fails if the interval is further from the value than the slack, and passes if it stays within the room. */
    Verdict judge(double low, double high, double slack, double room) {
        if (high < value - slack || low > value + slack) {
            return Verdict.FAIL;
        }
        return low >= value - room && high <= value + room ? Verdict.PASS : Verdict.UNDECIDED;
    }

    /** The sentence for a verdict on an interval, where {@code name} says what the value is. */
    String reason(Verdict verdict, Interval interval, String name) {
        String band = (size() > Math.abs(value) ? Figures.plain(halfWidth(), 3) : Figures.plain(100 * tolerance) + "%")
                + " of " + name;
        if (Double.isNaN(interval.low())) {
            return Wording.NO_INTERVAL;
        }
        return Wording.of(interval)
                + switch (verdict) {
                    case FAIL -> " excludes " + name + ".";
                    case PASS -> " lies within " + band + ".";
                    default -> " does not lie within " + band + "; that takes a longer run.";
                };
    }
}
