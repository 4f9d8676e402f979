package org.queuewright.study.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Goal;
import org.queuewright.simulation.Horizon;
import org.queuewright.simulation.Sample;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Trial;

/** A run that goes on until each of its comparisons has passed or failed, or is out of reach. */
abstract class SequentialTrial implements Trial, Goal {
    final Point point;
    final List<MeasureKey> keys;
    final Simulation run;

    /** Without a horizon the run is steady-state, whatever the point's settings are. */
    SequentialTrial(Point point, List<MeasureKey> keys, Optional<Horizon> horizon) {
        this.point = point;
        this.keys = keys;
        run = point.simulation(keys, horizon, this);
    }

    /** What a measure is held to. */
    abstract List<Comparison> compare(Sample sample, int measure);

    /** Shares the risk of a false alarm among comparisons and looks, by Bonferroni's inequality. */
    static double share(double risk, long comparisons) {
        return risk / Math.max(1, comparisons) / Looks.MOST;
    }

    /** The factors by which the replications must grow before the run is done with a measure. */
    DoubleStream growths(Sample sample, int measure) {
        return compare(sample, measure).stream()
                .filter(each -> each.verdict() == Verdict.UNDECIDED)
                .mapToDouble(Comparison::growth);
    }

    @Override
    public final int first() {
        return Looks.FIRST;
    }

    @Override
    public final int required() {
        return 0;
    }

    @Override
    public final Step next(Sample sample) {
        return Looks.after(
                sample,
                IntStream.range(0, keys.size())
                        .boxed()
                        .flatMapToDouble(measure -> growths(sample, measure))
                        .filter(growth ->
                                !Looks.hopeless(sample, growth, point.settings().budget()))
                        .max()
                        .orElse(0));
    }

    @Override
    public final Optional<Simulation> simulation() {
        return Optional.of(run);
    }

    /** The measures with their checks, and with the steady-state values given. None before there is a sample. */
    final List<MeasureResult> measures(Map<MeasureKey, TheoryValue> theory) {
        List<MeasureResult> measures = new ArrayList<>();
        run.sample().ifPresent(sample -> {
            for (int measure = 0; measure < keys.size(); measure++) {
                List<Check> checks =
                        compare(sample, measure).stream().map(Comparison::check).toList();
                Estimate estimate = checks.isEmpty() || checks.get(0).against() == Check.Against.LAW
                        ? sample.interval(measure, point.settings().asked().confidence())
                                .estimate(false)
                        : checks.get(0).estimate();
                MeasureKey key = keys.get(measure);
                measures.add(
                        MeasureResult.judged(key, Optional.of(estimate), Optional.ofNullable(theory.get(key)), checks));
            }
        });
        return measures;
    }

    final Band band(Sample sample, int measure, double value) {
        return new Band(value, point.settings().tolerance(), sample.scale(measure));
    }
}
