package org.queuewright.study.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.simulation.Sample;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Solving;

/** A steady-state run against exact theory, and against the laws that hold with or without it. */
final class TheoryTrial extends SequentialTrial {
    private final Solution solution;
    private final double riskOfEach;

    TheoryTrial(Point point, Solution solution, double risk) {
        super(point, point.keys(false), Optional.empty());
        this.solution = solution;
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
        sample.utilizationLaw(measure, riskOfEach)
                .ifPresent(law -> comparisons.add(new UtilizationCheck(law, band(sample, measure, law.implied()))));
        return comparisons;
    }

    @Override
    public PointResult result() {
        return point.simulated(run, Balances.addTo(measures(solution.values()), run), solution.declined());
    }
}
