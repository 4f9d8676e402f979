package org.queuewright.theory.internal.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** Takes from a scenario what no formula for the long run depends on: how it starts, and rules that have no choice to make. */
public final class Plain {
    private final Scenario scenario;
    private final Topology topology;

    private record Visit(int node, int jobClass) {}

    private Plain(Scenario scenario) {
        this.scenario = scenario;
        topology = new Topology(scenario);
    }

    public static Scenario of(Scenario scenario) {
        Features features = new Features(scenario);
        return features.uses().isEmpty() ? scenario : new Plain(scenario).without(features);
    }

    private Scenario without(Features features) {
        List<Node> nodes = new ArrayList<>(scenario.nodes());
        Set<Visit> usual = features.has(Feature.INITIAL_JOBS) ? usualVisits() : Set.of();
        for (Features.Use use : features.uses()) {
            int index = use.node();
            if (use.feature() == Feature.INITIAL_JOBS
                    && nodes.get(index) instanceof Station station
                    && station.initial().keySet().stream()
                            .allMatch(jobClass -> usual.contains(new Visit(index, jobClass)))) {
                nodes.set(index, station.withInitial(Map.of()));
            } else if (use.feature() == Feature.ROUTING_BY_CLASS) {
                nodes.set(index, routed(nodes.get(index), inEffect(index)));
            }
        }
        return new Scenario(
                scenario.name(),
                scenario.timeUnit(),
                scenario.slot(),
                scenario.parameters(),
                scenario.classes(),
                nodes,
                scenario.links());
    }

    /** Where jobs get to from the sources and from the starts of closed classes. An initial job there is like any other. */
    private Set<Visit> usualVisits() {
        Deque<Visit> pending = new ArrayDeque<>();
        for (int node = 0; node < scenario.nodes().size(); node++) {
            if (scenario.nodes().get(node) instanceof Source source) {
                pending.add(new Visit(node, source.jobClass()));
            }
        }
        Set<Visit> usual = follow(pending);
        for (int index = 0; index < scenario.classes().size(); index++) {
            int jobClass = index;
            scenario.classes().get(jobClass).closed().ifPresent(closed -> {
                // Only its own start counts, as jobs on the round of another class would stay in that.
                usual.removeIf(visit -> visit.jobClass() == jobClass);
                follow(new ArrayDeque<>(List.of(new Visit(closed.start(), jobClass)))).stream()
                        .filter(visit -> visit.jobClass() == jobClass)
                        .forEach(usual::add);
            });
        }
        return usual;
    }

    private Set<Visit> follow(Deque<Visit> pending) {
        Set<Visit> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Visit visit = pending.poll();
            if (seen.add(visit)) {
                topology.branches(visit.node(), visit.jobClass(), Link.Trigger.DONE).stream()
                        .filter(branch -> branch.probability() > 0)
                        .forEach(branch -> pending.add(new Visit(branch.to(), branch.jobClass())));
            }
        }
        return seen;
    }

    /** One rule for the node if only one class comes, or if all that have a choice make it at random. */
    private Routing inEffect(int node) {
        Routing declared = scenario.nodes().get(node).routing();
        int[] classes = IntStream.range(0, scenario.classes().size())
                .filter(jobClass -> topology.visits(node, jobClass))
                .toArray();
        if (classes.length == 1) {
            return declared.forClass(classes[0]).withClasses(Map.of());
        }
        return IntStream.of(classes)
                        .allMatch(jobClass -> declared.forClass(jobClass).rule() == Routing.Rule.RANDOM
                                || topology.branches(node, jobClass, Link.Trigger.DONE)
                                                .size()
                                        <= 1)
                ? Routing.RANDOM
                : declared;
    }

    private static Node routed(Node node, Routing routing) {
        if (node instanceof Station station) {
            return new Station(
                    station.name(), routing, station.queue(), station.groups(), station.speeds(), station.initial());
        }
        if (node instanceof Join join) {
            return new Join(join.name(), routing, join.quorum());
        }
        return node instanceof Router ? new Router(node.name(), routing) : node;
    }
}
