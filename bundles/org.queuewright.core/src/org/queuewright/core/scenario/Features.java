package org.queuewright.core.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The one place that tells which {@link Feature}s a scenario uses, and where. */
public final class Features {
    private final Scenario scenario;
    private final List<Use> uses = new ArrayList<>();

    /** A feature at the node of this index. */
    public record Use(int node, Feature feature) {}

    public Features(Scenario scenario) {
        this.scenario = scenario;
        BitSet variedForks = new BitSet();
        for (Link link : scenario.links()) {
            if (scenario.nodes().get(link.from()) instanceof Fork && link.variesTasks()) {
                variedForks.set(link.from());
            }
        }
        for (int index = 0; index < scenario.nodes().size(); index++) {
            Node node = scenario.nodes().get(index);
            note(index, Feature.REGION, node instanceof Region);
            if (node instanceof Station station) {
                noteStation(index, station);
                noteQueue(index, station.queue());
            }
            noteRouting(index, node.routing());
            note(index, Feature.VARIED_TASKS, variedForks.get(index));
            note(index, Feature.QUORUM, node instanceof Join join && join.quorum() != Node.UNLIMITED);
        }
    }

    /** In the order of the nodes. */
    public List<Use> uses() {
        return Collections.unmodifiableList(uses);
    }

    public boolean has(Feature feature) {
        return uses.stream().anyMatch(use -> use.feature() == feature);
    }

    /** The uses of any but the known features. */
    public List<Use> beyond(Set<Feature> known) {
        return uses.stream().filter(use -> !known.contains(use.feature())).toList();
    }

    /** The first use of any but the known features, as a clause such as "Desk has shifts". */
    public Optional<String> objection(Set<Feature> known) {
        return beyond(known).stream().findFirst().map(this::describe);
    }

    public String describe(Use use) {
        return scenario.nodes().get(use.node()).name() + " " + use.feature().clause();
    }

    private void noteStation(int index, Station station) {
        note(
                index,
                Feature.INITIAL_JOBS,
                station.initial().keySet().stream()
                        .anyMatch(jobClass -> scenario.classes()
                                .get(jobClass)
                                .closed()
                                .filter(closed -> closed.start() == index)
                                .isEmpty()));
        note(index, Feature.SPEEDS, !station.speeds().isEmpty());
        note(
                index,
                Feature.TIMES_BY_LOAD,
                station.groups().stream().anyMatch(group -> !group.byLoad().isEmpty()));
        note(
                index,
                Feature.SHIFTS,
                station.groups().stream().anyMatch(group -> group.shifts().isPresent()));
        note(
                index,
                Feature.BREAKDOWNS,
                station.groups().stream().anyMatch(group -> group.breakdowns().isPresent()));
    }

    private void noteQueue(int index, Queue queue) {
        note(index, Feature.BALKING, !queue.balking().isEmpty());
        note(
                index,
                Feature.QUEUE_BY_CLASS,
                queue.byClass().values().stream()
                        .anyMatch(rules -> rules.whenFull() != queue.whenFull()
                                || !rules.patience().equals(queue.patience())));
        note(index, Feature.WEIGHTED_SHARING, queue.order().isWeighted());
        note(index, Feature.LONGEST_FIRST, queue.order() == Discipline.LJF);
        note(index, Feature.ORDER_BY_MEAN, queue.order().ordersByMean());
        note(
                index,
                Feature.ORDER_WITHIN_PRIORITY,
                queue.discipline() == Discipline.PRIORITY && queue.within() != Discipline.FCFS);
    }

    private void noteRouting(int index, Routing routing) {
        note(index, Feature.ROUTING_BY_CLASS, !routing.byClass().isEmpty());
        note(
                index,
                Feature.WEIGHTED_ROUND_ROBIN,
                routing.variants().anyMatch(each -> each.rule() == Routing.Rule.WEIGHTED_ROUND_ROBIN));
        note(
                index,
                Feature.ROUTING_BY_EXPECTATION,
                routing.variants().anyMatch(each -> each.rule() == Routing.Rule.SHORTEST_EXPECTED_RESPONSE));
        note(
                index,
                Feature.ROUTING_BY_HISTORY,
                routing.variants().anyMatch(each -> each.rule().remembers()));
        note(index, Feature.BEST_OF_K, routing.variants().anyMatch(each -> each.choices() != Node.UNLIMITED));
    }

    private void note(int node, Feature feature, boolean used) {
        if (used) {
            uses.add(new Use(node, feature));
        }
    }
}
