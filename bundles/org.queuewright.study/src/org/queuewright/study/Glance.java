package org.queuewright.study;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.Overload;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.study.internal.Instability;
import org.queuewright.theory.Reach;
import org.queuewright.theory.Stability;
import org.queuewright.theory.Theory;

/** What theory says of a scenario at once, for showing while a model is edited. */
public final class Glance {
    private Glance() {}

    /**
     * The steady state as far as it is quickly found, or why there is none.
     *
     * @throws java.util.concurrent.CancellationException once cancelled
     */
    public static PointResult at(Scenario scenario, BooleanSupplier cancelled) {
        Optional<Diagnosis> diagnosis =
                Instability.diagnose(scenario).or(() -> Theory.certainDeadlock(scenario, Reach.QUICK, cancelled));
        if (diagnosis.isPresent()) {
            return new PointResult(scenario.parameters(), Optional.empty(), diagnosis, List.of(), List.of(), List.of());
        }
        List<MeasureKey> keys = new MeasureCatalog(scenario).keys(false, List.of());
        Solution solution = Theory.solve(scenario, keys, Reach.QUICK, cancelled);
        List<MeasureResult> measures = keys.stream()
                .filter(solution.values()::containsKey)
                .map(key -> new MeasureResult(
                        key, Optional.empty(), Optional.of(solution.values().get(key)), List.of(), Optional.empty()))
                .toList();
        return new PointResult(
                scenario.parameters(), Optional.empty(), diagnosis, List.of(), measures, solution.declined());
    }

    /** The nodes that plainly get more work than they can do. */
    public static List<Overload> overloads(Scenario scenario) {
        return Stability.of(scenario);
    }
}
