package org.queuewright.study.internal.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.PointResult;
import org.queuewright.simulation.Interval;
import org.queuewright.simulation.Sample;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.baseline.Baseline;

/** A run for a new baseline. It goes on until each interval takes half the tolerance, which leaves room for later runs. */
final class StoringTrial extends SequentialTrial {
    private final double riskOfEach;
    private final Consumer<Map<MeasureKey, Baseline.Stored>> store;

    /** It takes all measures, so that any engine can be compared. Each result passes those so far to the {@code store}. */
    StoringTrial(Point point, double risk, Consumer<Map<MeasureKey, Baseline.Stored>> store) {
        super(
                point,
                new MeasureCatalog(point.scenario())
                        .keys(
                                point.settings().horizon().isPresent(),
                                point.settings().requests()),
                point.settings().horizon());
        this.store = store;
        riskOfEach = share(risk, keys.size());
    }

    @Override
    List<Comparison> compare(Sample sample, int measure) {
        return List.of();
    }

    @Override
    DoubleStream growths(Sample sample, int measure) {
        return DoubleStream.of(growth(sample, measure)).filter(growth -> growth > 1);
    }

    @Override
    public PointResult result() {
        Map<MeasureKey, Baseline.Stored> values = new LinkedHashMap<>();
        run.sample().ifPresent(sample -> {
            for (int measure = 0; measure < keys.size(); measure++) {
                Interval interval = sample.guardedInterval(measure, riskOfEach);
                values.put(
                        keys.get(measure),
                        new Baseline.Stored(
                                interval.mean(), interval.low(), interval.high(), growth(sample, measure) > 1));
            }
        });
        store.accept(values);
        PointResult result = point.simulated(run, measures(Map.of()), List.of());
        List<MeasureKey> imprecise = values.keySet().stream()
                .filter(key -> values.get(key).imprecise())
                .toList();
        return imprecise.isEmpty()
                ? result
                : result.withWarning("The baseline is imprecise for " + Wording.some(imprecise)
                        + ", so later runs can fail there but not pass. A larger budget or tolerance helps.");
    }

    private double growth(Sample sample, int measure) {
        Interval interval = sample.guardedInterval(measure, riskOfEach);
        return Double.isNaN(interval.mean())
                ? 1
                : interval.growthFor(band(sample, measure, interval.mean()).halfWidth() / 2);
    }
}
