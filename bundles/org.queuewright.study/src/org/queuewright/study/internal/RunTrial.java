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
    private final Solving.Answer steady;
    private final Solution toHorizon;
    private final Optional<Simulation> simulation;

    public RunTrial(Point point) {
        this.point = point;
        goal = point.settings().goal();
        boolean finite = point.settings().horizon().isPresent();
        Solving solving = Solving.quick();
        steady = solving.steadyState(point, point.keys(false));
        toHorizon = solving.toHorizon(point, point.keys(finite)).solution();
        // A deadlock is still simulated, which gives its time and its cycle.
        simulation = finite
                        || steady.diagnosis()
                                .filter(found -> found.kind() == Diagnosis.Kind.UNSTABLE)
                                .isEmpty()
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
        if (simulation.isEmpty()) {
            return point.unsimulated(steady.diagnosis(), List.of(), List.of());
        }
        Simulation run = simulation.get();
        PointResult result = point.simulated(
                run,
                run.sample().map(this::measures).orElse(List.of()),
                steady.solution().declined());
        // A deadlock that is certain but too rare to be met leaves no steady state either.
        return point.settings().horizon().isEmpty()
                        && run.diagnosis().isEmpty()
                        && steady.diagnosis().isPresent()
                ? result.withMeasures(List.of()).withDiagnosis(steady.diagnosis())
                : result;
    }

    private List<MeasureResult> measures(Sample sample) {
        return IntStream.range(0, sample.keys().size())
                .mapToObj(measure -> new MeasureResult(
                        sample.keys().get(measure),
                        Optional.of(goal.estimate(sample, measure)),
                        Optional.ofNullable(
                                steady.solution().values().get(sample.keys().get(measure))),
                        List.of(),
                        Optional.empty()))
                .map(measure -> Solving.withTransient(measure, point, toHorizon))
                .toList();
    }
}
