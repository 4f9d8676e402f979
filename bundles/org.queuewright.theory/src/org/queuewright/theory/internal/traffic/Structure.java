package org.queuewright.theory.internal.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.core.scenario.WhenFull;

/** What follows from the links of a scenario alone. */
public final class Structure {
    /** These rule out the formulas only for their own station and what it feeds. */
    private static final Set<Feature> LOCAL = EnumSet.of(
            Feature.SPEEDS,
            Feature.TIMES_BY_LOAD,
            Feature.SHIFTS,
            Feature.BREAKDOWNS,
            Feature.BALKING,
            Feature.QUEUE_BY_CLASS,
            Feature.WEIGHTED_SHARING,
            Feature.LONGEST_FIRST,
            Feature.ORDER_BY_MEAN,
            Feature.ORDER_WITHIN_PRIORITY);

    private final Scenario scenario;
    private final Features features;
    private final Map<Integer, List<Feature>> local = new HashMap<>();
    private final Topology topology;
    private final boolean closed;
    private final BitSet blockable = new BitSet();
    private final Map<Distribution, DrawnTime> rounded = new HashMap<>();

    public Structure(Scenario scenario) {
        this.scenario = scenario;
        topology = new Topology(scenario);
        closed = scenario.classes().stream().anyMatch(each -> each.closed().isPresent());
        findBlockableNodes();
        features = new Features(scenario);
        features.uses().stream()
                .filter(use -> LOCAL.contains(use.feature()))
                .forEach(use -> local.computeIfAbsent(use.node(), node -> new ArrayList<>())
                        .add(use.feature()));
    }

    /** Why no formula applies anywhere in the network. */
    public Optional<String> objection() {
        return features.objection(LOCAL);
    }

    /** What a station has beyond the classical ones. */
    public List<Feature> featuresAt(int station) {
        return local.getOrDefault(station, List.of());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Topology topology() {
        return topology;
    }

    public int size() {
        return scenario.nodes().size();
    }

    public int classes() {
        return scenario.classes().size();
    }

    public Node node(int index) {
        return scenario.nodes().get(index);
    }

    public int[] stations() {
        return IntStream.range(0, size())
                .filter(index -> node(index) instanceof Station)
                .toArray();
    }

    public int[] classesAt(int node) {
        return IntStream.range(0, classes())
                .filter(jobClass -> topology.visits(node, jobClass))
                .toArray();
    }

    public int[] successors(int node) {
        return topology.outgoing(node).stream()
                .mapToInt(link -> scenario.links().get(link).to())
                .toArray();
    }

    public int[] predecessors(int node) {
        return topology.incoming(node).stream()
                .mapToInt(link -> scenario.links().get(link).from())
                .toArray();
    }

    public boolean hasClosedClass() {
        return closed;
    }

    /** The nodes that pass a test and are among the first ones, or that links lead to through such nodes alone. */
    public BitSet reachedFrom(int[] first, IntPredicate passable) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        IntStream.of(first).forEach(pending::add);
        while (!pending.isEmpty()) {
            int node = pending.poll();
            if (!reached.get(node) && passable.test(node)) {
                reached.set(node);
                IntStream.of(successors(node)).forEach(pending::add);
            }
        }
        return reached;
    }

    /** Whether a job can be back at the instant it leaves, before its server has chosen the next one. */
    public boolean returnsAtOnce(int station) {
        return reachedFrom(successors(station), index -> index == station || !(node(index) instanceof Station))
                .get(station);
    }

    /** Whether the node may have to keep a finished job because there is no room for it further on. */
    public boolean mayBeBlocked(int node) {
        return blockable.get(node);
    }

    /** Whether some class has more than one link to choose from when it is done here. */
    public boolean splits(int node) {
        return IntStream.of(classesAt(node))
                .anyMatch(jobClass ->
                        topology.branches(node, jobClass, Link.Trigger.DONE).size() > 1);
    }

    /** Whether this is an SQN node that waits for parts from several bins. */
    public boolean synchronizes(int node) {
        return node(node) instanceof SqnNode && topology.incoming(node).size() > 1;
    }

    /** Whether a job that is sent here may be dropped or give up. */
    public boolean losesJobs(int index) {
        return dropsJobs(index)
                || node(index) instanceof Station station
                        && station.queue().balking().stream().anyMatch(step -> step.probability() > 0);
    }

    /** Whether a job may be lost in another way than by balking. */
    boolean dropsJobs(int index) {
        if (topology.regionOf(index).stream()
                .anyMatch(region -> IntStream.range(0, classes())
                        .anyMatch(jobClass -> ((Region) node(region)).may(Region.Excess.DROP, jobClass)))) {
            return true;
        }
        if (node(index) instanceof Station station) {
            Queue queue = station.queue();
            boolean nobodyWaits = station.room() == station.servers()
                            && station.groups().stream()
                                    .allMatch(group -> group.shifts().isEmpty()
                                            && group.breakdowns().isEmpty())
                    || queue.order().shares() && station.servers() > 0;
            return station.room() != Node.UNLIMITED && queue.mayApply(WhenFull.DROP)
                    || queue.hasPatience() && !nobodyWaits;
        }
        return node(index) instanceof SqnNode sqn
                && !topology.isProducer(index)
                && sqn.binCapacity() != Node.UNLIMITED
                && sqn.whenFull() == WhenFull.DROP;
    }

    /** For each node, the nearest origin from which one link or more lead to it, or -1. */
    public int[] nearestUpstream(IntPredicate origin) {
        int[] nearest = new int[size()];
        Arrays.fill(nearest, -1);
        BitSet origins = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        IntStream.range(0, size())
                .filter(node -> classesAt(node).length > 0)
                .filter(origin)
                .forEach(origins::set);
        origins.stream().forEach(pending::add);
        while (!pending.isEmpty()) {
            int from = pending.poll();
            for (int to : successors(from)) {
                if (nearest[to] < 0) {
                    nearest[to] = origins.get(from) ? from : nearest[from];
                    pending.add(to);
                }
            }
        }
        return nearest;
    }

    DrawnTime drawn(Distribution time) {
        return scenario.slot().isEmpty()
                ? DrawnTime.of(time)
                : rounded.computeIfAbsent(
                        time, key -> DrawnTime.inSlots(key, scenario.slot().getAsDouble()));
    }

    /** Errs towards blocking: it is taken to pass back through joins and along overflow links too. */
    private void findBlockableNodes() {
        BitSet refusing = new BitSet();
        IntStream.range(0, size()).filter(topology::canBlock).forEach(refusing::set);
        Deque<Integer> pending = new ArrayDeque<>();
        refusing.stream().forEach(pending::add);
        while (!pending.isEmpty()) {
            for (int index : topology.incoming(pending.poll())) {
                Link link = scenario.links().get(index);
                blockable.set(link.from());
                Node sender = node(link.from());
                boolean passesBack = link.on() == Link.Trigger.OVERFLOW
                        || sender instanceof Router
                        || sender instanceof Fork
                        || sender instanceof Join;
                if (passesBack && !refusing.get(link.from())) {
                    refusing.set(link.from());
                    pending.add(link.from());
                }
            }
        }
    }
}
