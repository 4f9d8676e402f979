package org.queuewright.study.internal.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Goal;
import org.queuewright.simulation.Interval;
import org.queuewright.simulation.Sample;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Trial;

/** A steady-state run that goes on until every measure with an exact value has passed or failed. */
final class TheoryTrial implements Trial, Goal {
    private final Point point;
    private final Solution solution;
    private final List<MeasureKey> keys;
    private final List<Integer> checked;
    private final double riskOfEach;
    private final Optional<Simulation> simulation;

    /** Shares the risk of a false alarm among measures and looks, by Bonferroni's inequality. */
    TheoryTrial(Point point, Solution solution, double risk) {
        this.point = point;
        this.solution = solution;
        keys = point.keys(false);
        checked = IntStream.range(0, keys.size())
                .filter(measure -> exact(measure).isPresent())
                .boxed()
                .toList();
        riskOfEach = risk / Math.max(1, checked.size()) / Looks.MOST;
        simulation = checked.isEmpty() ? Optional.empty() : Optional.of(point.simulation(keys, Optional.empty(), this));
    }

    @Override
    public int first() {
        return Looks.FIRST;
    }

    @Override
    public int required() {
        return 0;
    }

    @Override
    public Step next(Sample sample) {
        return Looks.after(
                sample,
                checked.stream()
                        .map(measure -> compare(sample, measure))
                        .filter(check -> check.verdict() == Verdict.UNDECIDED)
                        .mapToDouble(TheoryCheck::growth)
                        .filter(growth ->
                                !Looks.hopeless(sample, growth, point.settings().budget()))
                        .max()
                        .orElse(0));
    }

    @Override
    public Optional<Simulation> simulation() {
        return simulation;
    }

    @Override
    public PointResult result() {
        Optional<Sample> sample = simulation.flatMap(Simulation::sample);
        List<MeasureResult> measures = IntStream.range(0, keys.size())
                .mapToObj(measure -> result(sample, measure))
                .toList();
        return simulation
                .map(run ->
                        point.simulated(run, run.diagnosis().isPresent() ? List.of() : measures, solution.declined()))
                .orElseGet(() -> point.unsimulated(Optional.empty(), measures, solution.declined()));
    }

    private MeasureResult result(Optional<Sample> sample, int measure) {
        MeasureKey key = keys.get(measure);
        Optional<TheoryValue> theory = Optional.ofNullable(solution.values().get(key));
        if (exact(measure).isEmpty()) {
            double confidence = point.settings().asked().confidence();
            return new MeasureResult(
                    key,
                    sample.map(data -> data.interval(measure, confidence).estimate(false)),
                    theory,
                    List.of(),
                    Optional.of(Verdict.UNCHECKED));
        }
        Check check = sample.map(data -> compare(data, measure))
                .orElseGet(() -> compare(Interval.unknown(Double.NaN), measure, 1))
                .check();
        return new MeasureResult(
                key, Optional.of(check.estimate()), theory, List.of(check), Optional.of(check.verdict()));
    }

    private TheoryCheck compare(Sample sample, int measure) {
        return compare(sample.guardedInterval(measure, riskOfEach), measure, sample.scale(measure));
    }

    private TheoryCheck compare(Interval interval, int measure, double scale) {
        return new TheoryCheck(
                interval, exact(measure).orElseThrow(), point.settings().tolerance(), scale);
    }

    private Optional<TheoryValue> exact(int measure) {
        return Optional.ofNullable(solution.values().get(keys.get(measure)))
                .filter(value -> value.exact() && Double.isFinite(value.value()));
    }
}
