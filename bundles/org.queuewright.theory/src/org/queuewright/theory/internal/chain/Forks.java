package org.queuewright.theory.internal.chain;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** Forks whose tasks reach the join in the order of their jobs. No state then has to say which task is whose. */
final class Forks {
    private static final String OVERTAKING =
            "a state would have to say which task belongs to which job, unless there is one class and every branch "
                    + "from a fork to its join is a row of single FCFS servers that lose nothing and have no other work";

    private static final int MOST_TASKS = 100;

    private final BitSet branches = new BitSet();
    private final Map<Integer, Integer> joins = new HashMap<>();
    /** By the link on which they reach their join. */
    private final Map<Integer, Integer> tasks = new HashMap<>();

    Forks(Scenario scenario, Topology topology) {
        for (int fork = 0; fork < scenario.nodes().size(); fork++) {
            if (!(scenario.nodes().get(fork) instanceof Fork)) {
                continue;
            }
            List<Integer> links = topology.outgoing(fork);
            int join = -1;
            for (int link : links) {
                Link first = scenario.links().get(link);
                NoChain.unless(
                        first.probability().orElse(1) == 1
                                && first.tasks().variance() == 0
                                && first.tasks().mean() >= 1
                                && first.tasks().mean() <= MOST_TASKS,
                        "a state would have to say how many tasks each job has, unless every link from '"
                                + scenario.nodes().get(fork).name() + "' gets a fixed number, from 1 to " + MOST_TASKS);
                int node = first.to();
                int last;
                do {
                    NoChain.unless(keepsOrder(scenario, topology, node), OVERTAKING);
                    branches.set(node);
                    last = topology.outgoing(node).get(0);
                    node = scenario.links().get(last).to();
                } while (!(scenario.nodes().get(node) instanceof Join));
                NoChain.unless(
                        (join < 0 || join == node) && topology.incoming(node).size() == links.size(), OVERTAKING);
                join = node;
                joins.put(fork, join);
                tasks.put(last, (int) first.tasks().mean());
            }
        }
        NoChain.unless(
                joins.size()
                        == scenario.nodes().stream()
                                .filter(Join.class::isInstance)
                                .count(),
                OVERTAKING);
    }

    boolean isOnBranch(int node) {
        return branches.get(node);
    }

    int joinOf(int fork) {
        return joins.get(fork);
    }

    int tasksOn(int linkToJoin) {
        return tasks.get(linkToJoin);
    }

    private static boolean keepsOrder(Scenario scenario, Topology topology, int node) {
        return scenario.classes().size() == 1
                && !scenario.startingJobs(0).containsKey(node)
                && topology.regionOf(node).isEmpty()
                && scenario.nodes().get(node) instanceof Station station
                && station.servers() == 1
                && station.queue().equals(Queue.DEFAULT)
                && topology.incoming(node).size() == 1
                && topology.outgoing(node).size() == 1;
    }
}
