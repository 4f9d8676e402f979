package org.queuewright.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Overload;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.Stability;

/** Puts into words why a scenario plainly has no steady state. */
public final class Instability {
    public static final String ADVICE = " Add capacity, limit the queue, or run to a horizon.";

    private static final int MOST_NAMED = 4;

    private Instability() {}

    public static Optional<Diagnosis> diagnose(Scenario scenario) {
        List<Overload> overloads = Stability.of(scenario);
        if (overloads.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Diagnosis(
                Diagnosis.Kind.UNSTABLE,
                describe(overloads) + ", so there is no steady state." + ADVICE,
                overloads.stream()
                        .flatMap(overload -> overload.nodes().stream())
                        .distinct()
                        .toList(),
                OptionalDouble.empty()));
    }

    /** For a run to a horizon. */
    static List<String> warnings(Scenario scenario) {
        List<Overload> overloads = Stability.of(scenario);
        return overloads.isEmpty()
                ? List.of()
                : List.of(describe(overloads)
                        + ". These figures hold for this horizon only, and there is no steady state to compare with.");
    }

    private static String describe(List<Overload> overloads) {
        return "The model is unstable: "
                + overloads.stream()
                        .limit(MOST_NAMED)
                        .map(Instability::describe)
                        .collect(Collectors.joining("; "))
                + (overloads.size() > MOST_NAMED ? "; and " + (overloads.size() - MOST_NAMED) + " more" : "");
    }

    private static String describe(Overload overload) {
        List<String> nodes = overload.nodes();
        String names = nodes.size() > MOST_NAMED
                ? nodes.get(0) + " and " + (nodes.size() - 1) + " others"
                : String.join(", ", nodes);
        return Double.isInfinite(overload.load())
                ? "jobs come to " + names + " and can never leave (infinite load)"
                : "the load on " + names + " is " + Figures.plain(overload.load(), 4) + ", and must be below 1";
    }
}
