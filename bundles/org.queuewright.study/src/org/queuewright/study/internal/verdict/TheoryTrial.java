package org.queuewright.study.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Sample;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Solving;

/** A steady-state run against exact theory, and against the laws that hold with or without it. */
final class TheoryTrial extends SequentialTrial {
    /** Of the highest rate. A mean over a smaller share of the jobs would take a run a thousand times as long. */
    private static final double SELDOM = 1e-3;

    private final Solution solution;
    private final double highestRate;
    private final double riskOfEach;

    TheoryTrial(Point point, Solution solution, double risk) {
        super(point, point.keys(false), Optional.empty());
        this.solution = solution;
        highestRate = keys.stream()
                .filter(key -> key.measure().unit() == Measure.Unit.RATE)
                .flatMap(key -> Solving.exact(solution, key).stream())
                .mapToDouble(TheoryValue::value)
                .max()
                .orElse(0);
        long laws = keys.stream()
                .filter(key ->
                        key.measure() == Measure.UTILIZATION && key.jobClass().isEmpty())
                .count();
        riskOfEach = share(
                risk,
                laws
                        + keys.stream()
                                .filter(key -> Solving.exact(solution, key).isPresent())
                                .count());
    }

    @Override
    List<Comparison> compare(Sample sample, int measure) {
        List<Comparison> comparisons = new ArrayList<>();
        Solving.exact(solution, keys.get(measure))
                .ifPresent(exact -> comparisons.add(new TheoryCheck(
                        Check.Against.THEORY,
                        sample.guardedInterval(measure, riskOfEach),
                        exact,
                        band(sample, measure, exact.value()))));
        if (overFewJobs(keys.get(measure))) {
            comparisons.removeIf(each -> each.verdict() == Verdict.UNDECIDED);
        }
        sample.utilizationLaw(measure, riskOfEach)
                .ifPresent(law -> comparisons.add(new UtilizationCheck(law, band(sample, measure, law.implied()))));
        return comparisons;
    }

    @Override
    public PointResult result() {
        List<MeasureResult> measures = measures(solution.values());
        List<MeasureKey> unseen = measures.stream()
                .filter(each -> each.checks().isEmpty()
                        && Solving.exact(solution, each.key()).isPresent())
                .map(MeasureResult::key)
                .toList();
        PointResult result = point.simulated(run, Balances.addTo(measures, run), solution.declined());
        return unseen.isEmpty()
                ? result
                : result.withWarning(
                        "Unchecked, because under one job in 1,000 comes there: " + Wording.some(unseen) + ".");
    }

    /** Whether it is a mean over the jobs of a node or class that, by theory, gets hardly any. */
    private boolean overFewJobs(MeasureKey key) {
        Measure flow = key.node().isPresent() ? Measure.ARRIVAL_RATE : Measure.THROUGHPUT;
        return key.measure().overJobs()
                && Solving.exact(solution, new MeasureKey(key.node(), key.jobClass(), flow, OptionalDouble.empty()))
                        .filter(rate -> rate.value() < SELDOM * highestRate)
                        .isPresent();
    }
}
