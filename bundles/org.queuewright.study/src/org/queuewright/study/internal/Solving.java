package org.queuewright.study.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.TransientValue;
import org.queuewright.theory.Theory;

/** What theory says of a point. */
public final class Solving {
    private Solving() {}

    public static PointResult solve(Point point) {
        Optional<Diagnosis> unstable = Instability.diagnose(point.scenario());
        Solution solution = solution(point, unstable);
        List<MeasureResult> measures = point.keys(false).stream()
                .filter(solution.values()::containsKey)
                .map(key -> new MeasureResult(
                        key, Optional.empty(), Optional.of(solution.values().get(key)), List.of(), Optional.empty()))
                .toList();
        return point.unsimulated(unstable, measures, solution.declined());
    }

    /** A value that can decide a verdict. */
    public static Optional<TheoryValue> exact(Solution solution, MeasureKey key) {
        return Optional.ofNullable(solution.values().get(key))
                .filter(value -> value.exact() && Double.isFinite(value.value()));
    }

    /** The values from an empty start to the point's horizon, if it has one. */
    public static Solution toHorizon(Point point, List<MeasureKey> wanted) {
        return new Solution(Map.of(), List.of());
    }

    /** The figure with its value from {@link #toHorizon}. */
    public static MeasureResult withTransient(MeasureResult measure, Point point, Solution toHorizon) {
        return measure.with(point.settings()
                .horizon()
                .flatMap(horizon -> exact(toHorizon, measure.key())
                        .map(value -> new TransientValue(horizon.warmup(), horizon.end(), value))));
    }

    /** No values when the point is unstable, not even for the parts that are not. */
    public static Solution solution(Point point, Optional<Diagnosis> unstable) {
        return unstable.isPresent()
                ? new Solution(Map.of(), List.of())
                : Theory.solve(point.scenario(), point.keys(false));
    }
}
