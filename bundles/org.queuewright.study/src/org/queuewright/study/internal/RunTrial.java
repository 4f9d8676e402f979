package org.queuewright.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.simulation.Precision;
import org.queuewright.simulation.Sample;
import org.queuewright.simulation.Simulation;

/** Estimates all the measures of a point. */
public final class RunTrial implements Trial {
    private final Point point;
    private final Precision goal;
    private final Optional<Diagnosis> unstable;
    private final Solution solution;
    private final Optional<Simulation> simulation;

    public RunTrial(Point point) {
        this.point = point;
        goal = point.settings().goal();
        unstable = Instability.diagnose(point.scenario());
        solution = Solving.solution(point, unstable);
        boolean finite = point.settings().horizon().isPresent();
        simulation = finite || unstable.isEmpty()
                ? Optional.of(
                        point.simulation(point.keys(finite), point.settings().horizon(), goal))
                : Optional.empty();
    }

    @Override
    public Optional<Simulation> simulation() {
        return simulation;
    }

    @Override
    public PointResult result() {
        return simulation
                .map(run ->
                        point.simulated(run, run.sample().map(this::measures).orElse(List.of()), solution.declined()))
                .orElseGet(() -> point.unsimulated(unstable, List.of(), List.of()));
    }

    private List<MeasureResult> measures(Sample sample) {
        return IntStream.range(0, sample.keys().size())
                .mapToObj(measure -> new MeasureResult(
                        sample.keys().get(measure),
                        Optional.of(goal.estimate(sample, measure)),
                        Optional.ofNullable(solution.values().get(sample.keys().get(measure))),
                        List.of(),
                        Optional.empty()))
                .toList();
    }
}
