package org.queuewright.theory.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Scenario;

/** Keeps from the solvers what none of them knows, so that they cannot give a figure for another model. */
public final class Coverage {
    private static final Set<Feature> KNOWN = Set.of();
    private static final int MOST_NAMED = 10;

    private Coverage() {}

    public static boolean knows(Scenario scenario) {
        return new Features(scenario).beyond(KNOWN).isEmpty();
    }

    /** What a solver makes of those figures that it can be asked for, and the reasons for the rest. */
    public static Solution solve(
            Scenario scenario, List<MeasureKey> wanted, Function<List<MeasureKey>, Solution> solver) {
        Features features = new Features(scenario);
        List<Features.Use> unknown = features.beyond(KNOWN);
        if (!unknown.isEmpty()) {
            return new Solution(
                    Map.of(),
                    unknown.stream()
                            .limit(MOST_NAMED)
                            .map(use -> declined(features.describe(use)))
                            .toList());
        }
        Map<Boolean, List<MeasureKey>> byName = wanted.stream()
                .collect(Collectors.partitioningBy(key -> key.measure().scope() == Measure.Scope.BY_NAME));
        Solution solution = solver.apply(byName.get(false));
        Stream<Solution.Declined> leftOut = byName.get(true).stream()
                .map(key -> declined("none gives " + key.label()))
                .distinct();
        return new Solution(
                solution.values(),
                Stream.concat(solution.declined().stream(), leftOut).toList());
    }

    private static Solution.Declined declined(String reason) {
        return new Solution.Declined(Optional.empty(), SolutionBuilder.ALL_METHODS, reason);
    }
}
