package org.queuewright.simulation.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Pareto;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;

/** Words the reasons to doubt steady-state intervals that lie in a model's times. */
record Doubts(Scenario scenario) {

    /** A mean wait has one finite moment fewer than the service time (Kiefer and Wolfowitz). */
    Optional<String> heavyTails() {
        return nodesWith(time -> Double.isInfinite(time.variance()))
                .map(nodes -> "A time at " + nodes + " has infinite variance. A queue without limit behind such a"
                        + " time can have an infinite mean wait and length, whose estimates only grow with the run."
                        + " Other intervals may be too narrow.")
                .or(() -> nodesWith(time -> time instanceof Pareto pareto && pareto.shape() <= 3)
                        .map(nodes -> "A time at " + nodes + " has so heavy a tail that waits behind it can have"
                                + " infinite variance. Their means then tend to be too low, and their intervals"
                                + " too narrow."));
    }

    /** For pilots that held too few of the times whose mean is above this. */
    String unseen(double longest) {
        return "A mean time"
                + nodesWith(time -> time.mean() > longest).map(" at "::concat).orElse("")
                + " is so far above the others that the run may not show its effect. Figures that depend on it,"
                + " the network's too, can be wrong by more than their intervals.";
    }

    private Optional<String> nodesWith(Predicate<Distribution> test) {
        List<String> names = scenario.nodes().stream()
                .filter(node -> times(node).anyMatch(test))
                .map(Node::name)
                .toList();
        return switch (names.size()) {
            case 0 -> Optional.empty();
            case 1, 2, 3 -> Optional.of(String.join(" and at ", names));
            default -> Optional.of(names.get(0) + " and at " + (names.size() - 1) + " other nodes");
        };
    }

    private static Stream<Distribution> times(Node node) {
        if (node instanceof Station station) {
            return station.times();
        }
        if (node instanceof Source source) {
            return Stream.of(source.interarrival());
        }
        return node instanceof SqnNode sqn ? Stream.of(sqn.service()) : Stream.empty();
    }
}
