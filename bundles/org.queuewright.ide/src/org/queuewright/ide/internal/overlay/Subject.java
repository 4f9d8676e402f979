package org.queuewright.ide.internal.overlay;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.diagram.Wiring;
import org.queuewright.ide.internal.runs.Focus;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.model.ModelFile;
import org.queuewright.study.Glance;
import org.queuewright.study.Options;

/**
 * What a diagram shows figures of: a point of a run, or else the model as it stands.
 *
 * @param overrides the parameters that the run set or swept
 * @param title such as {@code Run 3, S = 19}; "" for the model as it stands
 * @param settled false while the run goes on
 */
public record Subject(
        Places places, PointResult point, long seed, Map<String, Double> overrides, String title, boolean settled) {
    static Subject of(ModelFile model, Wiring wiring, BooleanSupplier cancelled) {
        Scenario scenario = model.bind(Map.of());
        long seed = model.experiments().stream()
                .limit(1)
                .flatMapToLong(first -> first.seed().stream())
                .findFirst()
                .orElse(Options.DEFAULT_SEED);
        return new Subject(new Places(scenario, wiring), Glance.at(scenario, cancelled), seed, Map.of(), "", true);
    }

    static Subject of(Focus focus, Wiring wiring, BooleanSupplier cancelled) {
        StudyResult result = focus.part().result();
        Run run = focus.run();
        String state =
                switch (run.state()) {
                    case RUNNING -> " so far";
                    case PARTIAL -> " (cancelled)";
                    case DONE -> "";
                };
        PointResult point = focus.result();
        Map<String, Double> overrides = new LinkedHashMap<>(run.options().parameters());
        result.swept().forEach(name -> overrides.put(name, point.parameters().get(name)));
        StringBuilder title = new StringBuilder("Run " + run.number() + state);
        overrides.forEach((name, value) -> title.append(", " + name + " = " + Amounts.number(value, 7)));
        Scenario scenario = focus.part().study().scenario(result, focus.point());
        // A search measures only what is expected.
        boolean sparse = run.kind() == Run.Kind.OPTIMIZE && point.diagnosis().isEmpty();
        return new Subject(
                new Places(scenario, wiring),
                sparse ? Glance.at(scenario, cancelled) : point,
                result.seed(),
                overrides,
                title.toString(),
                run.state() != Run.State.RUNNING);
    }

    public Scenario scenario() {
        return places.scenario();
    }
}
