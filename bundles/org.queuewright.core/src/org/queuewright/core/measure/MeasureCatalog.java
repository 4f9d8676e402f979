package org.queuewright.core.measure;

import static org.queuewright.core.measure.Measure.ABANDONED;
import static org.queuewright.core.measure.Measure.ABANDON_PROBABILITY;
import static org.queuewright.core.measure.Measure.ACTIVITY;
import static org.queuewright.core.measure.Measure.ARRIVAL_RATE;
import static org.queuewright.core.measure.Measure.BLOCKED;
import static org.queuewright.core.measure.Measure.DELAYED;
import static org.queuewright.core.measure.Measure.DROPPED;
import static org.queuewright.core.measure.Measure.DROP_RATE;
import static org.queuewright.core.measure.Measure.LOSS_PROBABILITY;
import static org.queuewright.core.measure.Measure.NUMBER_PRESENT;
import static org.queuewright.core.measure.Measure.NUMBER_WAITING;
import static org.queuewright.core.measure.Measure.OFFERED;
import static org.queuewright.core.measure.Measure.RESIDENCE_TIME;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME_PERCENTILE;
import static org.queuewright.core.measure.Measure.SERVED;
import static org.queuewright.core.measure.Measure.STATE_PROBABILITY;
import static org.queuewright.core.measure.Measure.SYSTEM_RESPONSE_TIME;
import static org.queuewright.core.measure.Measure.SYSTEM_THROUGHPUT;
import static org.queuewright.core.measure.Measure.THROUGHPUT;
import static org.queuewright.core.measure.Measure.UNFINISHED;
import static org.queuewright.core.measure.Measure.UTILIZATION;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** Which measures a scenario has. */
public final class MeasureCatalog {

    private final Scenario scenario;
    private final Topology topology;
    private final Map<String, Integer> nodeIndex = new HashMap<>();

    public MeasureCatalog(Scenario scenario) {
        this.scenario = scenario;
        topology = new Topology(scenario);
        for (int node = 0; node < scenario.nodes().size(); node++) {
            nodeIndex.put(scenario.nodes().get(node).name(), node);
        }
    }

    /**
     * The figures of a result, in the order of output: stations, SQN nodes, joins and regions, then the network. Sources are
     * among them when they can be blocked, and sinks when there are several.
     *
     * @param horizon whether the run has a horizon, which adds the counts
     */
    public List<MeasureKey> keys(boolean horizon, List<MeasureRequest> requests) {
        List<MeasureKey> keys = new ArrayList<>();
        forEachPlace((node, classes) -> {
            List<MeasureKey> together = keysOf(node, horizon, requests);
            keys.addAll(together);
            for (String name : classes) {
                together.stream().filter(key -> key.measure() != ACTIVITY).forEach(key -> keys.add(key.forClass(name)));
            }
        });
        return keys;
    }

    /** About the number of {@link #keys} and no less, found without the time and the memory to make them. */
    public long count(boolean horizon, List<MeasureRequest> requests) {
        Map<Set<Measure>, Integer> counts = new HashMap<>();
        LongAdder count = new LongAdder();
        forEachPlace((node, classes) -> count.add((1L + classes.size())
                * counts.computeIfAbsent(
                        measuresOf(node),
                        unused -> keysOf(node, horizon, requests).size())));
        return count.sum();
    }

    /** Whether a run can give this figure, be it among the usual {@link #keys} or not. */
    public boolean has(MeasureKey key) {
        boolean known = key.node().map(nodeIndex::containsKey).orElse(true)
                && key.jobClass()
                        .map(name -> key.measure() != ACTIVITY
                                && scenario.classes().stream()
                                        .anyMatch(each -> each.name().equals(name)))
                        .orElse(true);
        return known && measuresOf(key.node()).contains(key.measure());
    }

    /** The measures of a node that exists, or of the network. */
    public Set<Measure> measuresOf(Optional<String> node) {
        return node.map(name -> ofNode(nodeIndex.get(name))).orElseGet(this::ofNetwork);
    }

    /** Gives each node that is shown and then the network, with the named classes that get there. */
    private void forEachPlace(BiConsumer<Optional<String>, List<String>> action) {
        List<String> classes = scenario.namesClasses()
                ? scenario.classes().stream().map(JobClass::name).toList()
                : List.of();
        boolean severalSinks =
                scenario.nodes().stream().filter(Sink.class::isInstance).count() > 1;
        for (int index = 0; index < scenario.nodes().size(); index++) {
            Node node = scenario.nodes().get(index);
            if (node instanceof Source ? feedsBlockingNode(index) : !(node instanceof Sink) || severalSinks) {
                int visited = index;
                action.accept(
                        Optional.of(node.name()),
                        IntStream.range(0, classes.size())
                                .filter(jobClass -> topology.visits(visited, jobClass))
                                .mapToObj(classes::get)
                                .toList());
            }
        }
        action.accept(Optional.empty(), classes);
    }

    private List<MeasureKey> keysOf(Optional<String> node, boolean horizon, List<MeasureRequest> requests) {
        List<MeasureKey> together = new ArrayList<>();
        for (Measure measure : measuresOf(node)) {
            MeasureKey key = new MeasureKey(node, Optional.empty(), measure, OptionalDouble.empty());
            if (measure.scope() == Measure.Scope.BY_NAME) {
                if (requests.stream().anyMatch(request -> request.measure() == measure)) {
                    together.add(key);
                }
            } else if (measure.scope() == Measure.Scope.ON_REQUEST) {
                requests.stream()
                        .filter(request -> request.measure() == measure)
                        .distinct()
                        .forEach(request -> together.add(key.at(request.at())));
            } else if (horizon || measure.scope() == Measure.Scope.ALWAYS) {
                together.add(key);
            }
        }
        return together;
    }

    private Set<Measure> ofNode(int index) {
        Node node = scenario.nodes().get(index);
        if (node instanceof Station station) {
            Set<Measure> measures = EnumSet.complementOf(EnumSet.of(ACTIVITY, SYSTEM_THROUGHPUT, SYSTEM_RESPONSE_TIME));
            if (station.servers() == 0 || station.servers() == Node.UNLIMITED) {
                measures.removeAll(EnumSet.of(UTILIZATION, BLOCKED));
            }
            return measures;
        }
        if (node instanceof SqnNode) {
            return topology.isProducer(index)
                    ? EnumSet.of(THROUGHPUT, UTILIZATION, BLOCKED, NUMBER_WAITING, NUMBER_PRESENT, SERVED)
                    : withoutPatience();
        }
        if (node instanceof Region) {
            Set<Measure> measures = withoutPatience();
            measures.removeAll(EnumSet.of(UTILIZATION, BLOCKED));
            return measures;
        }
        if (node instanceof Join) {
            return EnumSet.of(
                    ARRIVAL_RATE,
                    THROUGHPUT,
                    NUMBER_PRESENT,
                    RESPONSE_TIME,
                    OFFERED,
                    SERVED,
                    UNFINISHED,
                    RESIDENCE_TIME);
        }
        if (node instanceof Source) {
            return EnumSet.of(THROUGHPUT, BLOCKED, SERVED);
        }
        return node instanceof Sink ? EnumSet.of(THROUGHPUT, SERVED) : EnumSet.noneOf(Measure.class);
    }

    private static Set<Measure> withoutPatience() {
        return EnumSet.complementOf(
                EnumSet.of(ACTIVITY, SYSTEM_THROUGHPUT, SYSTEM_RESPONSE_TIME, ABANDON_PROBABILITY, ABANDONED));
    }

    private Set<Measure> ofNetwork() {
        Set<Measure> measures =
                EnumSet.of(NUMBER_PRESENT, UNFINISHED, STATE_PROBABILITY, SYSTEM_THROUGHPUT, SYSTEM_RESPONSE_TIME);
        boolean synchronizes = scenario.nodes().stream().anyMatch(SqnNode.class::isInstance);
        if (synchronizes
                || scenario.startsWithOpenJobs()
                || scenario.nodes().stream().anyMatch(Source.class::isInstance)) {
            measures.addAll(EnumSet.of(THROUGHPUT, RESPONSE_TIME, LOSS_PROBABILITY, RESPONSE_TIME_PERCENTILE));
            measures.addAll(EnumSet.of(OFFERED, SERVED, DELAYED, DROPPED, ABANDONED, DROP_RATE));
        }
        if (synchronizes) {
            measures.add(ACTIVITY);
        }
        return measures;
    }

    private boolean feedsBlockingNode(int index) {
        return topology.outgoing(index).stream()
                .map(link -> scenario.links().get(link).to())
                .anyMatch(topology::canBlock);
    }
}
