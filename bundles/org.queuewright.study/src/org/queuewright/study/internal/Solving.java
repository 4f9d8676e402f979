package org.queuewright.study.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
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

    /** No values when the point is unstable, not even for the parts that are not. */
    public static Solution solution(Point point, Optional<Diagnosis> unstable) {
        return unstable.isPresent()
                ? new Solution(Map.of(), List.of())
                : Theory.solve(point.scenario(), point.keys(false));
    }
}
