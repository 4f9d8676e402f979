package org.queuewright.study.internal.verdict;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Sample;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.baseline.Baseline;

/** A run against the stored results of its case. */
final class BaselineTrial extends SequentialTrial {
    private final Map<MeasureKey, Baseline.Stored> stored;
    private final BaselineUse.Comparing use;
    private final double riskOfEach;

    BaselineTrial(Point point, Map<MeasureKey, Baseline.Stored> stored, BaselineUse.Comparing use, double risk) {
        super(
                point,
                point.keys(point.settings().horizon().isPresent()),
                point.settings().horizon());
        this.stored = stored;
        this.use = use;
        riskOfEach = share(risk, keys.size());
    }

    /** An imprecise value can be contradicted, but is not worth a longer run. */
    @Override
    List<Comparison> compare(Sample sample, int measure) {
        Baseline.Stored value = stored.get(keys.get(measure));
        if (value == null || Double.isNaN(value.low())) {
            return List.of();
        }
        Comparison check = new BaselineCheck(
                sample.guardedInterval(measure, riskOfEach), value, band(sample, measure, value.mean()));
        return value.imprecise() && check.verdict() != Verdict.FAIL ? List.of() : List.of(check);
    }

    @Override
    public PointResult result() {
        PointResult result = point.simulated(run, measures(Map.of()), List.of());
        List<MeasureKey> added =
                keys.stream().filter(key -> !stored.containsKey(key)).toList();
        List<MeasureKey> gone = stored.keySet().stream()
                .filter(Predicate.not(new MeasureCatalog(point.scenario())::has))
                .toList();
        return use.stale(result, added, gone);
    }
}
