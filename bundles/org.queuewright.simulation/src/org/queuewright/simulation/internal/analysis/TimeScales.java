package org.queuewright.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.PiecewisePoisson;
import org.queuewright.core.distribution.Trace;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Shifts;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** What the distributions of a scenario say of its pace, so that nothing in the analysis depends on the unit of time. */
public final class TimeScales {
    private final Scenario scenario;
    private final List<Distribution> times = new ArrayList<>();
    private final Map<String, Double> services = new HashMap<>();
    private final double shortestService;
    private final boolean deterministic;

    public TimeScales(Scenario scenario) {
        this.scenario = scenario;
        for (Node node : scenario.nodes()) {
            List<Distribution> service = servicesOf(node).toList();

            means(service).min().ifPresent(mean -> services.put(node.name(), mean));
            if (node instanceof Source source) {
                times.add(source.interarrival());
            } else if (node instanceof Station station) {
                station.times().forEach(times::add);
            } else {
                times.addAll(service);
            }
        }
        shortestService = services.values().stream().min(Double::compare).orElseGet(this::shortest);
        Topology topology = new Topology(scenario);
        deterministic = times.stream().allMatch(TimeScales::fixed)
                && IntStream.range(0, scenario.nodes().size()).noneMatch(node -> draws(topology, node));
    }

    /** The shortest mean service time at the measure's node or, failing that, anywhere. */
    double service(MeasureKey key) {
        return key.node().map(services::get).orElse(shortestService);
    }

    double shortest() {
        return means(times).min().orElse(1);
    }

    double longest() {
        return means(times).max().orElse(1);
    }

    /** The longest mean of a time that remembers when it began, and so keeps the trace of the common start. */
    double longestRemembered() {
        return means(times.stream()
                        .filter(time -> time.exponentialRate().isEmpty())
                        .toList())
                .max()
                .orElse(0);
    }

    /** The longest time after which a schedule of rates, a trace or a plan of shifts repeats. */
    OptionalDouble cycle() {
        DoubleStream shifts = scenario.nodes().stream()
                .flatMap(node ->
                        node instanceof Station station ? station.groups().stream() : Stream.<ServerGroup>empty())
                .flatMap(group -> group.shifts().stream())
                .mapToDouble(Shifts::cycle);
        return DoubleStream.concat(
                        shifts, times.stream().filter(time -> !time.renewal()).mapToDouble(TimeScales::cycleOf))
                .filter(length -> length > 0)
                .max();
    }

    /** Whether all replications take the same path. */
    boolean deterministic() {
        return deterministic;
    }

    private DoubleStream means(List<Distribution> laws) {
        return laws.stream()
                .mapToDouble(law -> Math.max(law.mean(), scenario.slot().orElse(0)))
                .filter(mean -> mean > 0);
    }

    private boolean draws(Topology topology, int index) {
        Node node = scenario.nodes().get(index);
        if (node instanceof Source source && !fixed(source.batch())
                || node instanceof Station station && draws(station.queue())
                || node instanceof Fork
                        && topology.outgoing(index).stream()
                                .map(scenario.links()::get)
                                .anyMatch(link -> link.probability().isPresent() || !fixed(link.tasks()))) {
            return true;
        }
        boolean byChance = node.routing()
                .variants()
                .anyMatch(routing -> routing.rule() == Routing.Rule.RANDOM
                        || routing.ties() == Routing.Ties.RANDOM
                        || routing.choices() != Node.UNLIMITED);
        return Stream.of(Link.Trigger.values())
                .filter(trigger -> byChance || trigger != Link.Trigger.DONE)
                .anyMatch(trigger -> IntStream.range(0, scenario.classes().size())
                        .anyMatch(jobClass ->
                                topology.branches(index, jobClass, trigger).size() > 1));
    }

    private static boolean draws(Queue queue) {
        return queue.order() == Discipline.RANDOM
                || queue.balking().stream().anyMatch(balk -> balk.probability() > 0 && balk.probability() < 1);
    }

    private static boolean fixed(Distribution law) {
        return law instanceof Trace || law.variance() == 0;
    }

    private static double cycleOf(Distribution time) {
        if (time instanceof Trace trace) {
            return trace.data().size() * trace.mean();
        }
        return time instanceof PiecewisePoisson schedule ? schedule.cycle() : 0;
    }

    private static Stream<Distribution> servicesOf(Node node) {
        if (node instanceof Station station) {
            return station.groups().stream().flatMap(ServerGroup::serviceTimes);
        }
        return node instanceof SqnNode sqn ? Stream.of(sqn.service()) : Stream.empty();
    }
}
