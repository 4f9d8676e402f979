package org.queuewright.ide.internal.overlay;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param title such as {@code Run 3, S = 19}; "" for the model as it stands
 * @param settled false while the run goes on
 */
public record Subject(Places places, PointResult point, long seed, String title, boolean settled) {
    static Subject of(ModelFile model, Wiring wiring, BooleanSupplier cancelled) {
        Scenario scenario = model.bind(Map.of());
        long seed = model.experiments().stream()
                .limit(1)
                .flatMapToLong(first -> first.seed().stream())
                .findFirst()
                .orElse(Options.DEFAULT_SEED);
        return new Subject(new Places(scenario, wiring), Glance.at(scenario, cancelled), seed, "", true);
    }

    static Subject of(Focus focus, Wiring wiring) {
        StudyResult result = focus.part().result();
        Run run = focus.run();
        String state =
                switch (run.state()) {
                    case RUNNING -> " so far";
                    case PARTIAL -> " (cancelled)";
                    case DONE -> "";
                };
        // The captions under the nodes keep to the file, so any other value must be told.
        Stream<String> varied = Stream.concat(run.options().parameters().keySet().stream(), result.swept().stream())
                .distinct()
                .map(name -> name + " = "
                        + Amounts.number(focus.result().parameters().get(name), 7));
        return new Subject(
                new Places(focus.part().study().scenario(result, focus.point()), wiring),
                focus.result(),
                result.seed(),
                Stream.concat(Stream.of("Run " + run.number() + state), varied).collect(Collectors.joining(", ")),
                run.state() != Run.State.RUNNING);
    }

    public Scenario scenario() {
        return places.scenario();
    }
}
