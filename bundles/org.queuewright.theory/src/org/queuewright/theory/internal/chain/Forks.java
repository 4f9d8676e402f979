package org.queuewright.theory.internal.chain;

import java.util.BitSet;
import java.util.List;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** Forks whose tasks reach the join in the order of their jobs. No state then has to say which task is whose. */
final class Forks {
    private static final String OVERTAKING =
            "a state would have to say which task belongs to which job, unless there is one class and every branch "
                    + "from a fork to its join is a row of single FCFS servers that lose nothing and have no other work";

    private Forks() {}

    /** The stations on all branches but the first of each fork. */
    static BitSet sideBranches(Scenario scenario, Topology topology) {
        BitSet side = new BitSet();
        BitSet joins = new BitSet();
        for (int fork = 0; fork < scenario.nodes().size(); fork++) {
            if (!(scenario.nodes().get(fork) instanceof Fork)) {
                continue;
            }
            List<Integer> links = topology.outgoing(fork);
            int join = -1;
            for (int link : links) {
                int node = scenario.links().get(link).to();
                do {
                    NoChain.unless(keepsOrder(scenario, topology, node), OVERTAKING);
                    side.set(node, join >= 0);
                    node = scenario.links().get(topology.outgoing(node).get(0)).to();
                } while (!(scenario.nodes().get(node) instanceof Join));
                NoChain.unless(
                        (join < 0 || join == node) && topology.incoming(node).size() == links.size(), OVERTAKING);
                join = node;
                joins.set(join);
            }
        }
        NoChain.unless(
                joins.cardinality()
                        == scenario.nodes().stream()
                                .filter(Join.class::isInstance)
                                .count(),
                OVERTAKING);
        return side;
    }

    private static boolean keepsOrder(Scenario scenario, Topology topology, int node) {
        return scenario.classes().size() == 1
                && scenario.classes()
                        .get(0)
                        .closed()
                        .filter(closed -> closed.start() == node)
                        .isEmpty()
                && scenario.nodes().get(node) instanceof Station station
                && station.servers() == 1
                && station.queue().equals(Queue.DEFAULT)
                && topology.incoming(node).size() == 1
                && topology.outgoing(node).size() == 1;
    }
}
