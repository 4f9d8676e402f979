package org.queuewright.study.internal.verdict;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Balance;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.internal.Figures;

/** Adds the audit of a run to its checks. */
final class Balances {
    private static final int DIGITS = 9;

    private Balances() {}

    static List<MeasureResult> addTo(List<MeasureResult> measures, Simulation run) {
        Map<MeasureKey, List<Balance>> balances = run.audit().stream().collect(Collectors.groupingBy(Balance::key));
        return measures.stream()
                .map(measure -> MeasureResult.judged(
                        measure.key(),
                        measure.estimate(),
                        measure.theory(),
                        Stream.concat(
                                        measure.checks().stream(),
                                        balances.getOrDefault(measure.key(), List.of()).stream()
                                                .map(Balances::check))
                                .toList()))
                .toList();
    }

    private static Check check(Balance balance) {
        String measured = Figures.plain(balance.measured(), DIGITS);
        String implied = Figures.plain(balance.least(), DIGITS)
                + (balance.most() > balance.least() ? " to " + Figures.plain(balance.most(), DIGITS) : "");
        String outcome = balance.holds() ? " holds: " : " is broken: ";
        String reason;
        if (balance.law() == Balance.Law.LITTLE) {
            reason = "Little's law" + outcome + "the area under this number is " + measured
                    + ", and the times of the jobs add up to " + implied + ".";
        } else if (balance.key().measure() == Measure.THROUGHPUT) {
            reason = "Conservation of jobs" + outcome + measured
                    + " were served, and those that came, were lost and remain leave " + implied + ".";
        } else {
            reason = "Conservation of jobs" + outcome + measured + " of " + implied + " are still there.";
        }
        double mean = balance.measured() / balance.time();
        return new Check(
                Check.Against.LAW,
                balance.holds() ? Verdict.PASS : Verdict.FAIL,
                new Estimate(mean, mean, mean, Double.NaN, false),
                balance.least() / balance.time(),
                balance.most() / balance.time(),
                reason);
    }
}
