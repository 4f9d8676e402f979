package org.queuewright.study.internal.verdict;

import org.queuewright.core.result.Check;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Interval;
import org.queuewright.study.internal.Figures;

/** An interval against an exact value, wherever within its error bound that value may truly lie. */
record TheoryCheck(Check.Against against, Interval interval, TheoryValue exact, Band band) implements Comparison {
    private static final double ROUNDING = 1e-9;

    @Override
    public Verdict verdict() {
        return band.judge(interval.low(), interval.high(), exact.errorBound() + ROUNDING * band.size(), room());
    }

    @Override
    public double growth() {
        return interval.growthFor(room());
    }

    @Override
    public Check check() {
        Verdict verdict = verdict();
        String name = "the exact value " + Figures.plain(exact.value())
                + (against == Check.Against.TRANSIENT ? " up to the horizon (" : " (") + exact.method() + ")";
        String reason = verdict == Verdict.UNDECIDED && room() <= 0
                ? "Theory is only good to " + Figures.plain(exact.errorBound(), 3) + ", more than the tolerance."
                : band.reason(verdict, interval, name);
        return new Check(
                against,
                verdict,
                interval.estimate(verdict == Verdict.UNDECIDED),
                exact.value(),
                exact.value(),
                reason);
    }

    private double room() {
        return band.halfWidth() - exact.errorBound();
    }
}
