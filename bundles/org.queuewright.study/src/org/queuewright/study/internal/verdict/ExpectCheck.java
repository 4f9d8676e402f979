package org.queuewright.study.internal.verdict;

import org.queuewright.core.experiment.Expectation;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Interval;
import org.queuewright.study.internal.Figures;

/** An interval against an expectation. */
record ExpectCheck(Interval interval, Expectation expected) {
    /** So that a computed 0.1 + 0.2 is at most 0.3. */
    private static final double ROUNDING = 1e-12;

    /** An exact value against an expectation. */
    static Check of(TheoryValue exact, Expectation expected) {
        double value = exact.value();
        Interval bounds = new Interval(
                value, value - exact.errorBound(), value + exact.errorBound(), Double.NaN, 0, 0, exact.errorBound());
        return new ExpectCheck(bounds, expected)
                .check("The exact value " + Figures.plain(value) + " (" + exact.method() + ")");
    }

    Verdict verdict() {
        double least = expected.atLeast() - ROUNDING * Math.abs(expected.atLeast());
        double most = expected.atMost() + ROUNDING * Math.abs(expected.atMost());
        if (interval.high() < least || interval.low() > most) {
            return Verdict.FAIL;
        }
        if (expected.halfWidth().isPresent()) {
            // Two estimates agree when they overlap, but a vague one overlaps anything.
            return interval.halfWidth() <= (most - least) / 2 || interval.mean() == middle()
                    ? Verdict.PASS
                    : Verdict.UNDECIDED;
        }
        return interval.low() >= least && interval.high() <= most ? Verdict.PASS : Verdict.UNDECIDED;
    }

    /** The factor by which the replications must grow for a verdict, if the truth is as far from a bound as it can be. */
    double growth() {
        if (expected.halfWidth().isPresent() && expected.atMost() > expected.atLeast()) {
            return interval.growthFor((expected.atMost() - expected.atLeast()) / 2);
        }
        double distance =
                Math.min(Math.abs(interval.mean() - expected.atLeast()), Math.abs(interval.mean() - expected.atMost()));
        return interval.growthFor(distance + interval.halfWidth() / 2);
    }

    Check check() {
        return check(Wording.of(interval));
    }

    private Check check(String subject) {
        Verdict verdict = verdict();
        if (expected.halfWidth().isPresent()) {
            return againstEstimate(subject, verdict, expected.halfWidth().getAsDouble());
        }
        String relation =
                switch (verdict) {
                    case PASS -> " meets";
                    case FAIL -> " misses";
                    default -> " only partly meets";
                };
        String reason = Double.isNaN(interval.low())
                ? Wording.NO_INTERVAL
                : subject + relation + " the expectation of " + range() + ".";
        return new Check(
                Check.Against.EXPECT,
                verdict,
                interval.estimate(verdict == Verdict.UNDECIDED),
                expected.atLeast(),
                expected.atMost(),
                reason);
    }

    /** An exact value outranks an estimate that conflicts with it, so that check then decides nothing. */
    static Check beside(Check check, TheoryValue theory) {
        if (check.against() != Check.Against.ESTIMATE || !theory.exact() || admits(check, theory)) {
            return check;
        }
        return new Check(
                check.against(),
                Verdict.UNCHECKED,
                check.estimate(),
                check.atLeast(),
                check.atMost(),
                "The other tool's interval [" + Figures.plain(check.atLeast()) + ", " + Figures.plain(check.atMost())
                        + "] excludes the exact value " + Figures.plain(theory.value()) + " (" + theory.method()
                        + "), so theory decides.");
    }

    /** Tells what a steady-state check that is undecided would come to in the end. */
    static Check withHint(Check check, TheoryValue exact) {
        if (check.against() != Check.Against.EXPECT || check.verdict() != Verdict.UNDECIDED) {
            return check;
        }
        return new Check(
                check.against(),
                check.verdict(),
                check.estimate(),
                check.atLeast(),
                check.atMost(),
                check.reason() + " The exact value is " + Figures.plain(exact.value()) + " (" + exact.method() + ")"
                        + (admits(check, exact) ? "." : ", which misses it."));
    }

    private Check againstEstimate(String subject, Verdict verdict, double halfWidth) {
        String relation =
                switch (verdict) {
                    case PASS -> " agrees with";
                    case FAIL -> " disagrees with";
                    default -> " is too wide to compare with";
                };
        return new Check(
                Check.Against.ESTIMATE,
                verdict,
                interval.estimate(verdict == Verdict.UNDECIDED),
                middle() - halfWidth,
                middle() + halfWidth,
                Double.isNaN(interval.low())
                        ? Wording.NO_INTERVAL
                        : subject + relation + " the other tool's " + Figures.plain(middle()) + ", which stands for "
                                + range() + ".");
    }

    /** Whether the value may lie in the check's range, given its error. */
    private static boolean admits(Check check, TheoryValue theory) {
        double slack = theory.errorBound() + ROUNDING * Math.abs(theory.value());
        return theory.value() >= check.atLeast() - slack && theory.value() <= check.atMost() + slack;
    }

    private double middle() {
        return (expected.atLeast() + expected.atMost()) / 2;
    }

    private String range() {
        String least = Figures.plain(expected.atLeast());
        String most = Figures.plain(expected.atMost());
        if (Double.isInfinite(expected.atLeast())) {
            return "at most " + most;
        }
        return Double.isInfinite(expected.atMost()) ? "at least " + least : least + " to " + most;
    }
}
