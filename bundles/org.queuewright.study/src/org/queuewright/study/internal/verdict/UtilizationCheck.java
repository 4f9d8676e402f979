package org.queuewright.study.internal.verdict;

import org.queuewright.core.result.Check;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.ImpliedUtilization;
import org.queuewright.study.internal.Figures;

/** The measured busy share against that which the utilization law gives. */
record UtilizationCheck(ImpliedUtilization law, Band band) implements Comparison {
    @Override
    public Verdict verdict() {
        return band.judge(law.measured().low(), law.measured().high(), law.edge(), band.halfWidth());
    }

    @Override
    public double growth() {
        return law.measured().growthFor(band.halfWidth());
    }

    @Override
    public Check check() {
        Verdict verdict = verdict();
        String name = "the value " + Figures.plain(law.implied())
                + " that throughput and mean service time give (utilization law)";
        return new Check(
                Check.Against.LAW,
                verdict,
                law.measured().estimate(verdict == Verdict.UNDECIDED),
                law.implied(),
                law.implied(),
                band.reason(verdict, law.measured(), name));
    }
}
