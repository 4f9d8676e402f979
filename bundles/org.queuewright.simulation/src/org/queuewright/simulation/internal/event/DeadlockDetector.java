package org.queuewright.simulation.internal.event;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Link;
import org.queuewright.simulation.internal.job.IntList;

/**
 * Finds a deadlock at the instant when it forms, even while the rest of the network goes on. A node that is not busy
 * waits for others: for those that block it, and for those that could feed it. Starting from the busy nodes, it is live
 * if what it waits for is. A cycle among the nodes that stay dead is a deadlock if jobs are stuck in it. In doubt a
 * node counts as live, so a reported deadlock is certain.
 */
final class DeadlockDetector {

    private final Network network;
    private final int[][] feeders;
    private final IntList suspects = new IntList();
    private final IntList reached = new IntList();
    private final IntList awaited = new IntList();
    private final boolean[] isReached;
    private final boolean[] isDead;

    DeadlockDetector(Network network) {
        this.network = network;
        Blueprint blueprint = network.blueprint;
        int nodes = network.nodes.length;
        // Even a stuck node can overflow, and jobs may be waiting outside a region, so such links come from an extra
        // node that is always live.
        isReached = new boolean[nodes + 1];
        isReached[nodes] = true;
        isDead = new boolean[nodes + 1];
        feeders = new int[nodes][];
        Arrays.setAll(
                feeders,
                node -> blueprint.topology.incoming(node).stream()
                        .map(blueprint.scenario.links()::get)
                        .mapToInt(link -> link.on() == Link.Trigger.DONE && !entersRegion(link) ? link.from() : nodes)
                        .toArray());
    }

    private boolean entersRegion(Link link) {
        OptionalInt region = network.blueprint.topology.regionOf(link.to());
        return region.isPresent() && !region.equals(network.blueprint.topology.regionOf(link.from()));
    }

    /** Notes a node that has changed. Only where parts are awaited can a deadlock form by a node running empty. */
    void suspect(ActiveNode node) {
        if (!node.isBusy() && (node.heldFor.size() > 0 || network.blueprint.synchronizes)) {
            suspects.add(node.index);
        }
    }

    void checkAll() {
        for (ActiveNode node : network.nodes) {
            suspects.add(node.index);
        }
        checkSuspects();
    }

    void checkSuspects() {
        while (suspects.size() > 0) {
            reach(suspects.removeLast());
        }
        for (int i = 0; i < reached.size(); i++) {
            findAwaited(reached.get(i));
            for (int j = 0; j < awaited.size(); j++) {
                reach(awaited.get(j));
            }
        }
        if (reviveAll() > 0) {
            reportCycle();
        }
        while (reached.size() > 0) {
            int node = reached.removeLast();
            isReached[node] = false;
            isDead[node] = false;
        }
    }

    private void reach(int node) {
        if (!isReached[node] && !network.nodes[node].isBusy()) {
            isReached[node] = true;
            isDead[node] = true;
            reached.add(node);
        }
    }

    /** Goes against the order of discovery, which revives a chain in one pass. Gives the number that stay dead. */
    private int reviveAll() {
        int dead = reached.size();
        int before = dead + 1;
        while (dead > 0 && dead < before) {
            before = dead;
            for (int i = reached.size() - 1; i >= 0; i--) {
                int node = reached.get(i);
                if (isDead[node] && canGoOn(node)) {
                    isDead[node] = false;
                    dead--;
                }
            }
        }
        return dead;
    }

    /** An SQN node or a source needs all that it waits for. Any one will do for the others. */
    private boolean canGoOn(int node) {
        findAwaited(node);
        int live = 0;
        for (int i = 0; i < awaited.size(); i++) {
            live += isDead[awaited.get(i)] ? 0 : 1;
        }
        boolean needsAll = network.nodes[node] instanceof ActiveSqnNode || network.nodes[node] instanceof ActiveSource;
        return needsAll ? live == awaited.size() : live > 0;
    }

    /** Lists the nodes that block this one, and after them the feeders that it waits for. */
    private void findAwaited(int index) {
        ActiveNode node = network.nodes[index];
        awaited.clear();
        for (int i = 0; i < node.heldFor.size(); i++) {
            awaited.add(node.heldFor.get(i));
        }
        boolean wantsJobs = !(node instanceof ServiceNode)
                || node instanceof ActiveStation && node.hasRoom(0) && node.total.blocked < node.servers();
        for (int bin = 0; bin < feeders[index].length; bin++) {
            if (node instanceof ActiveSqnNode ? node.waiting(bin) == 0 : wantsJobs) {
                awaited.add(feeders[index][bin]);
            }
        }
    }

    private void reportCycle() {
        for (int start = 0; start < feeders.length; start++) {
            ActiveNode node = network.nodes[start];
            boolean holdsJobs = node.heldFor.size() > 0 || node instanceof ActiveSqnNode && node.total.waiting > 0;
            List<Integer> cycle = isDead[start] && holdsJobs ? cycleThrough(start) : List.of();
            if (!cycle.isEmpty()) {
                throw Halts.deadlock(
                        network,
                        cycle.stream().map(index -> network.nodes[index].name).toList(),
                        IntStream.range(0, cycle.size())
                                .mapToObj(i -> describe(cycle.get(i), cycle.get((i + 1) % cycle.size())))
                                .toList());
            }
        }
    }

    /** The shortest cycle of dead nodes through this one, or none. */
    private List<Integer> cycleThrough(int start) {
        Map<Integer, Integer> cameFrom = new HashMap<>();
        Deque<Integer> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && !cameFrom.containsKey(start)) {
            int node = pending.poll();
            findAwaited(node);
            for (int i = 0; i < awaited.size(); i++) {
                if (isDead[awaited.get(i)] && cameFrom.putIfAbsent(awaited.get(i), node) == null) {
                    pending.add(awaited.get(i));
                }
            }
        }
        Deque<Integer> cycle = new ArrayDeque<>();
        for (Integer node = cameFrom.get(start); node != null; node = node == start ? null : cameFrom.get(node)) {
            cycle.addFirst(node);
        }
        return List.copyOf(cycle);
    }

    private String describe(int waiter, int other) {
        ActiveNode node = network.nodes[waiter];
        boolean blocked = IntStream.range(0, node.heldFor.size()).anyMatch(i -> node.heldFor.get(i) == other);
        String lacks = node instanceof ActiveSqnNode ? " waits for a part from " : " waits for a job from ";
        return node.name + (blocked ? " is blocked by " : lacks) + network.nodes[other].name;
    }
}
