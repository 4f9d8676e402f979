package org.queuewright.study.internal.verdict;

import java.util.List;
import java.util.Map;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.simulation.Sample;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Solving;

/** A run to the experiment's horizon, against the exact values for that stretch of time. */
final class TransientTrial extends SequentialTrial {
    private final Solution solution;
    private final double riskOfEach;

    TransientTrial(Point point, Solution solution, double risk) {
        super(point, point.keys(true), point.settings().horizon());
        this.solution = solution;
        riskOfEach = share(risk, solution.values().size());
    }

    @Override
    List<Comparison> compare(Sample sample, int measure) {
        return Solving.exact(solution, keys.get(measure)).stream()
                .<Comparison>map(exact -> new TheoryCheck(
                        Check.Against.TRANSIENT,
                        sample.guardedInterval(measure, riskOfEach),
                        exact,
                        band(sample, measure, exact.value())))
                .toList();
    }

    @Override
    public PointResult result() {
        return point.simulated(
                run,
                measures(Map.of()).stream()
                        .map(measure -> Solving.withTransient(measure, point, solution))
                        .toList(),
                List.of());
    }
}
