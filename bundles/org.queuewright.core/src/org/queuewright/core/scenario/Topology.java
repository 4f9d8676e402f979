package org.queuewright.core.scenario;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The links of a scenario, indexed by node, and which classes can get where. */
public final class Topology {

    private static final double ROUNDING = 1e-12;

    private final Scenario scenario;
    private final List<List<Integer>> outgoing = new ArrayList<>();
    private final List<List<Integer>> incoming = new ArrayList<>();
    private final BitSet visited = new BitSet();
    private final BitSet blocking = new BitSet();
    private final Map<Integer, Integer> regions = new HashMap<>();

    public Topology(Scenario scenario) {
        this.scenario = scenario;
        for (int node = 0; node < scenario.nodes().size(); node++) {
            outgoing.add(new ArrayList<>());
            incoming.add(new ArrayList<>());
        }
        for (int link = 0; link < scenario.links().size(); link++) {
            outgoing.get(scenario.links().get(link).from()).add(link);
            incoming.get(scenario.links().get(link).to()).add(link);
        }
        followJobs();
        findRegions();
        findBlockingNodes();
    }

    /** The indices of the links that leave a node, in file order. */
    public List<Integer> outgoing(int node) {
        return Collections.unmodifiableList(outgoing.get(node));
    }

    /** The indices of the links that enter a node, in file order. For an SQN node these are its bins. */
    public List<Integer> incoming(int node) {
        return Collections.unmodifiableList(incoming.get(node));
    }

    /** The links that apply to a job leaving a node, in file order, those of probability zero included. */
    public List<Branch> branches(int node, int jobClass, Link.Trigger trigger) {
        List<Integer> applying = outgoing.get(node).stream()
                .filter(index -> scenario.links().get(index).appliesTo(jobClass, trigger))
                .toList();
        double rest = 1;
        int sharing = 0;
        for (int index : applying) {
            OptionalDouble given = scenario.links().get(index).probability();
            rest -= given.orElse(0);
            sharing += given.isEmpty() ? 1 : 0;
        }
        double share = rest < ROUNDING ? 0 : rest / Math.max(1, sharing);
        List<Branch> branches = new ArrayList<>();
        for (int index : applying) {
            Link link = scenario.links().get(index);
            branches.add(new Branch(
                    index,
                    link.to(),
                    link.becomes().orElse(jobClass),
                    link.probability().orElse(share)));
        }
        return branches;
    }

    /** Whether links lead a job of this class to this node, whatever their probabilities. */
    public boolean visits(int node, int jobClass) {
        return visited.get(node * scenario.classes().size() + jobClass);
    }

    /** The index of the region that a node is in. */
    public OptionalInt regionOf(int node) {
        return regions.containsKey(node) ? OptionalInt.of(regions.get(node)) : OptionalInt.empty();
    }

    /** Whether this is an SQN node with no incoming link, which always produces. */
    public boolean isProducer(int node) {
        return scenario.nodes().get(node) instanceof SqnNode
                && incoming.get(node).isEmpty();
    }

    /** Whether a job sent to this node may have to stay with its sender, by a full node here or behind routers and forks. */
    public boolean canBlock(int node) {
        return blocking.get(node);
    }

    /** Whether links form a loop. By Kahn's algorithm, a cycle is what remains when nodes that nothing feeds are taken away. */
    public boolean hasCycle() {
        int[] feeders = IntStream.range(0, scenario.nodes().size())
                .map(node -> incoming(node).size())
                .toArray();
        Deque<Integer> unfed = new ArrayDeque<>();
        IntStream.range(0, feeders.length).filter(node -> feeders[node] == 0).forEach(unfed::add);
        int remaining = feeders.length;
        for (; !unfed.isEmpty(); remaining--) {
            for (int link : outgoing(unfed.poll())) {
                int to = scenario.links().get(link).to();
                if (--feeders[to] == 0) {
                    unfed.add(to);
                }
            }
        }
        return remaining > 0;
    }

    private void findRegions() {
        int classes = scenario.classes().size();
        for (int index = 0; index < scenario.nodes().size(); index++) {
            if (scenario.nodes().get(index) instanceof Region region) {
                for (int member : region.members()) {
                    regions.put(member, index);
                    for (int jobClass = 0; jobClass < classes; jobClass++) {
                        visited.set(index * classes + jobClass, visits(index, jobClass) || visits(member, jobClass));
                    }
                }
            }
        }
    }

    private void findBlockingNodes() {
        Deque<Integer> pending = new ArrayDeque<>();
        for (int index = 0; index < scenario.nodes().size(); index++) {
            Node node = scenario.nodes().get(index);
            if (node instanceof Station station
                            && station.queue().mayApply(WhenFull.BLOCK)
                            && station.room() != Node.UNLIMITED
                    || node instanceof SqnNode sqn
                            && sqn.whenFull() == WhenFull.BLOCK
                            && sqn.binCapacity() != Node.UNLIMITED) {
                pending.add(index);
            }
        }
        while (!pending.isEmpty()) {
            int node = pending.poll();
            blocking.set(node);
            for (int link : incoming.get(node)) {
                int from = scenario.links().get(link).from();
                Node sender = scenario.nodes().get(from);
                if (!blocking.get(from) && (sender instanceof Router || sender instanceof Fork)) {
                    blocking.set(from);
                    pending.add(from);
                }
            }
        }
    }

    private void followJobs() {
        int classes = scenario.classes().size();
        Deque<Integer> pending = new ArrayDeque<>();
        for (int node = 0; node < scenario.nodes().size(); node++) {
            if (scenario.nodes().get(node) instanceof Source source) {
                pending.add(node * classes + source.jobClass());
            } else if (isProducer(node)) {
                pending.add(node * classes);
            } else if (scenario.nodes().get(node) instanceof Station station) {
                for (int jobClass : station.initial().keySet()) {
                    pending.add(node * classes + jobClass);
                }
            }
        }
        for (int jobClass = 0; jobClass < classes; jobClass++) {
            Optional<JobClass.Population> closed =
                    scenario.classes().get(jobClass).closed();
            if (closed.isPresent()) {
                pending.add(closed.get().start() * classes + jobClass);
            }
        }
        while (!pending.isEmpty()) {
            int visit = pending.poll();
            if (visited.get(visit)) {
                continue;
            }
            visited.set(visit);
            int jobClass = visit % classes;
            for (int index : outgoing.get(visit / classes)) {
                Link link = scenario.links().get(index);
                if (link.appliesTo(jobClass, link.on())) {
                    pending.add(link.to() * classes + link.becomes().orElse(jobClass));
                }
            }
        }
    }
}
