package org.queuewright.study.internal.verdict;

import org.queuewright.core.result.Check;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Interval;
import org.queuewright.study.internal.Figures;

/**
 * An interval against an exact value, wherever within its error bound that value may truly lie.
 *
 * @param scale an ordinary size of the measure, which sets the floor of the tolerance near zero
 */
record TheoryCheck(Interval interval, TheoryValue exact, double tolerance, double scale) {
    /** A smaller value than this share of its scale gets the tolerance of that share. */
    private static final double NEAR_ZERO = 0.025;

    private static final double ROUNDING = 1e-9;

    Verdict verdict() {
        double slack = exact.errorBound() + ROUNDING * size();
        if (interval.high() < exact.value() - slack || interval.low() > exact.value() + slack) {
            return Verdict.FAIL;
        }
        boolean near = interval.low() >= exact.value() - room() && interval.high() <= exact.value() + room();
        return near ? Verdict.PASS : Verdict.UNDECIDED;
    }

    /** The least factor by which the replications must grow for a pass. */
    double growth() {
        return interval.growthFor(room());
    }

    Check check() {
        Verdict verdict = verdict();
        String value = "the exact value " + Figures.plain(exact.value()) + " (" + exact.method() + ")";
        String band = (size() > Math.abs(exact.value())
                        ? Figures.plain(tolerance * size(), 3)
                        : Figures.plain(100 * tolerance) + "%")
                + " of " + value;
        String reason;
        if (verdict == Verdict.FAIL) {
            reason = Wording.of(interval) + " excludes " + value + ".";
        } else if (verdict == Verdict.PASS) {
            reason = Wording.of(interval) + " lies within " + band + ".";
        } else if (room() <= 0) {
            reason = "Theory is only good to " + Figures.plain(exact.errorBound(), 3) + ", more than the tolerance.";
        } else {
            reason = Double.isNaN(interval.low())
                    ? Wording.NO_INTERVAL
                    : Wording.of(interval) + " does not lie within " + band + "; that takes a longer run.";
        }
        return new Check(
                Check.Against.THEORY,
                verdict,
                interval.estimate(verdict == Verdict.UNDECIDED),
                exact.value(),
                exact.value(),
                reason);
    }

    private double size() {
        return Math.max(Math.abs(exact.value()), NEAR_ZERO * scale);
    }

    private double room() {
        return tolerance * size() - exact.errorBound();
    }
}
