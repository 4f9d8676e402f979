package org.queuewright.study.internal.verdict;

import org.queuewright.core.result.Check;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Interval;
import org.queuewright.study.internal.Figures;
import org.queuewright.study.internal.baseline.Baseline;
import org.queuewright.study.internal.baseline.BaselineFile;

/**
 * An interval against a stored estimate. Both are uncertain and independent, so their arms add as the sides of a right
 * triangle, and the interval that results is held to the stored mean as if that were exact.
 */
record BaselineCheck(Interval fresh, Baseline.Stored stored, Band band) implements Comparison {
    private static final double ROUNDING = Math.pow(10, 1 - BaselineFile.DIGITS);

    @Override
    public Verdict verdict() {
        Interval both = both();
        return band.judge(both.low(), both.high(), ROUNDING * band.size(), band.halfWidth());
    }

    @Override
    public double growth() {
        return fresh.growthFor(Math.sqrt(Math.max(0, Math.pow(band.halfWidth(), 2) - Math.pow(storedArm(), 2))));
    }

    /** Whether the stored interval leaves any run a chance to pass. */
    boolean passable() {
        return storedArm() < band.halfWidth();
    }

    @Override
    public Check check() {
        Verdict verdict = verdict();
        String reason = verdict == Verdict.UNDECIDED && !passable()
                ? "The baseline is only good to " + Figures.plain(storedArm(), 3)
                        + ", more than the tolerance. Store it again at this tolerance."
                : band.reason(verdict, both(), "the baseline's " + Figures.plain(stored.mean()));
        return new Check(
                Check.Against.BASELINE,
                verdict,
                both().estimate(verdict == Verdict.UNDECIDED),
                stored.mean(),
                stored.mean(),
                reason);
    }

    private double storedArm() {
        return Math.max(stored.high() - stored.mean(), stored.mean() - stored.low());
    }

    private Interval both() {
        double mean = fresh.mean();
        return new Interval(
                mean,
                mean - Math.hypot(mean - fresh.low(), stored.high() - stored.mean()),
                mean + Math.hypot(fresh.high() - mean, stored.mean() - stored.low()),
                fresh.variance(),
                fresh.noise(),
                fresh.allowance(),
                fresh.resolution());
    }
}
