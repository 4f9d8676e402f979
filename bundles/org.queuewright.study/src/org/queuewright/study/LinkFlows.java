package org.queuewright.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing.Rule;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.Topology;

/**
 * The jobs for each unit of time on the links, which no engine counts. They follow from the rates of the nodes: forwards
 * where a link has a fixed share of its sender's jobs, and else backwards, as what a node's other links leave of its
 * arrivals. A flow that follows in neither way stays unknown.
 */
public final class LinkFlows {
    private static final int MOST_STREAMS = 50_000;

    private final Scenario scenario;
    private final Topology topology;
    private final Map<MeasureKey, MeasureResult> figures;
    private final boolean steady;
    private final Map<Stream, Reading> flows = new HashMap<>();
    private final Map<Place, List<Stream>> entering = new HashMap<>();
    private final List<Place> places = new ArrayList<>();

    /** The jobs that take a link, by the class in which they set out. */
    private record Stream(int link, int jobClass) {}

    private record Place(int node, int jobClass) {}

    public LinkFlows(Scenario scenario, PointResult point) {
        this.scenario = scenario;
        topology = new Topology(scenario);
        figures = Reading.known(point);
        steady = point.effort().map(Effort::steadyState).orElse(true);
        if (figures.isEmpty()
                || (long) scenario.links().size() * scenario.classes().size() > MOST_STREAMS) {
            return;
        }
        for (int node = 0; node < scenario.nodes().size(); node++) {
            for (int jobClass = 0; jobClass < scenario.classes().size(); jobClass++) {
                if (topology.visits(node, jobClass)) {
                    places.add(new Place(node, jobClass));
                }
            }
        }
        for (int link = 0; link < scenario.links().size(); link++) {
            Link way = scenario.links().get(link);
            for (Stream stream : streams(link)) {
                entering.computeIfAbsent(
                                new Place(way.to(), way.becomes().orElse(stream.jobClass())), key -> new ArrayList<>())
                        .add(stream);
            }
        }
        int known = -1;
        while (flows.size() > known) {
            known = flows.size();
            places.forEach(this::forwards);
            if (flows.size() == known) {
                places.forEach(this::backwards);
            }
        }
    }

    /** Over these links of the scenario together. */
    public Optional<Reading> over(List<Integer> links) {
        return places.isEmpty()
                ? Optional.empty()
                : sum(links.stream().flatMap(link -> streams(link).stream()).toList());
    }

    private List<Stream> streams(int link) {
        Link way = scenario.links().get(link);
        return IntStream.range(0, scenario.classes().size())
                .filter(jobClass -> topology.visits(way.from(), jobClass) && way.appliesTo(jobClass, way.on()))
                .mapToObj(jobClass -> new Stream(link, jobClass))
                .toList();
    }

    private void forwards(Place place) {
        Node node = scenario.nodes().get(place.node());
        for (Trigger trigger : Trigger.values()) {
            List<Branch> branches = topology.branches(place.node(), place.jobClass(), trigger);
            Rule rule = trigger == Trigger.DONE
                    ? node.routing().forClass(place.jobClass()).rule()
                    : Rule.RANDOM;
            if (branches.isEmpty() || rule != Rule.RANDOM && rule != Rule.ALL && branches.size() > 1) {
                continue;
            }
            leaving(place, trigger)
                    .ifPresent(rate -> branches.forEach(branch -> {
                        Link link = scenario.links().get(branch.link());
                        double share = node instanceof Fork
                                ? link.probability().orElse(1) * link.tasks().mean()
                                : rule == Rule.RANDOM ? branch.probability() : 1;
                        flows.putIfAbsent(new Stream(branch.link(), place.jobClass()), rate.times(share));
                    }));
        }
    }

    private void backwards(Place place) {
        List<Stream> known = new ArrayList<>(entering.getOrDefault(place, List.of()));
        List<Stream> unknown =
                known.stream().filter(stream -> !flows.containsKey(stream)).toList();
        if (unknown.size() == 1) {
            known.remove(unknown.get(0));
            Reading others = sum(known).orElseThrow();
            arriving(place)
                    .map(all -> all.plus(others.times(-1)))
                    .ifPresent(rest -> flows.put(
                            unknown.get(0),
                            // A small difference of two estimates has the errors of both.
                            new Reading(
                                    Math.max(0, rest.value()),
                                    rest.rough() || rest.value() < others.value() && simulated())));
        }
    }

    private Optional<Reading> leaving(Place place, Trigger trigger) {
        Node node = scenario.nodes().get(place.node());
        if (node instanceof Router || node instanceof Fork) {
            return sum(entering.getOrDefault(place, List.of()));
        }
        Optional<Reading> offered = figure(place, Measure.ARRIVAL_RATE);
        Optional<Reading> loss = figure(place, Measure.LOSS_PROBABILITY);
        return switch (trigger) {
            case DONE -> figure(place, Measure.THROUGHPUT).or(() -> ownRate(place));
            case OVERFLOW -> offered.flatMap(rate -> loss.map(rate::times));
            case ABANDON ->
                offered.flatMap(rate -> loss.map(lost -> rate.times(1 - lost.value())))
                        .flatMap(admitted ->
                                figure(place, Measure.ABANDON_PROBABILITY).map(admitted::times));
        };
    }

    /** Of a source that nothing holds up. Up to a horizon, only Poisson arrivals come at their long-run rate. */
    private Optional<Reading> ownRate(Place place) {
        if (scenario.nodes().get(place.node()) instanceof Source source
                && (source.interarrival().exponentialRate().isPresent()
                        || steady && source.interarrival().renewal())
                && topology.outgoing(place.node()).stream()
                        .noneMatch(link ->
                                topology.canBlock(scenario.links().get(link).to()))) {
            return Optional.of(
                    new Reading(source.batch().mean() / source.interarrival().mean(), false));
        }
        return Optional.empty();
    }

    private Optional<Reading> arriving(Place place) {
        Node node = scenario.nodes().get(place.node());
        if (node instanceof Router) {
            return sum(topology.branches(place.node(), place.jobClass(), Trigger.DONE).stream()
                    .map(branch -> new Stream(branch.link(), place.jobClass()))
                    .toList());
        }
        return figure(place, node instanceof Sink ? Measure.THROUGHPUT : Measure.ARRIVAL_RATE);
    }

    private Optional<Reading> figure(Place place, Measure measure) {
        MeasureKey key = MeasureKey.of(scenario.nodes().get(place.node()).name(), measure);
        boolean alone = IntStream.range(0, scenario.classes().size())
                        .filter(jobClass -> topology.visits(place.node(), jobClass))
                        .count()
                == 1;
        return Optional.ofNullable(figures.get(
                        alone
                                ? key
                                : key.forClass(
                                        scenario.classes().get(place.jobClass()).name())))
                .map(Reading::of);
    }

    private boolean simulated() {
        return figures.values().iterator().next().estimate().isPresent();
    }

    private Optional<Reading> sum(List<Stream> streams) {
        return streams.stream().allMatch(flows::containsKey)
                ? Optional.of(streams.stream().map(flows::get).reduce(Reading.ZERO, Reading::plus))
                : Optional.empty();
    }
}
