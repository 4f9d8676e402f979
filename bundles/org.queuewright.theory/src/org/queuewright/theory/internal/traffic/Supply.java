package org.queuewright.theory.internal.traffic;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;

/** What the sources and the SQN producers surely put into the network, and where their randomness gets to. */
final class Supply {
    private final Structure structure;
    private final double[] rates;
    private final BitSet understated = new BitSet();
    private final BitSet randomStates = new BitSet();
    private final BitSet randomLinks = new BitSet();

    Supply(Structure structure, FlowGraph graph) {
        this.structure = structure;
        rates = new double[graph.size() * structure.classes()];
        for (int index = 0; index < structure.size(); index++) {
            if (structure.node(index) instanceof Source source) {
                add(index, source.jobClass(), source.interarrival(), source.batch());
            } else if (structure.node(index) instanceof SqnNode node
                    && structure.topology().isProducer(index)) {
                add(index, 0, node.service(), Source.SINGLY);
            }
        }
        followRandomness(graph);
    }

    /** For each vertex and, within it, each class. */
    double[] rates() {
        return rates.clone();
    }

    boolean understates(int node) {
        return understated.get(node);
    }

    boolean isRandomAt(int vertex, int jobClass) {
        return randomStates.get(vertex * structure.classes() + jobClass);
    }

    boolean isRandomOn(int link) {
        return randomLinks.get(link);
    }

    private void add(int node, int jobClass, Distribution interarrival, Distribution batch) {
        DrawnTime gap = structure.drawn(interarrival);
        boolean steady = !structure.mayBeBlocked(node) && gap.most() > 0;
        int state = node * structure.classes() + jobClass;
        // Inverting the mean of a rate can change its last digit, which a load near 1 magnifies.
        double rate = structure.scenario().slot().isEmpty()
                ? interarrival.exponentialRate().orElse(1 / gap.most())
                : 1 / gap.most();
        rates[state] = steady ? batch.mean() * rate : 0;
        understated.set(node, !steady || gap.least() < gap.most());
        randomStates.set(
                state, rates[state] > 0 && (gap.random() || DrawnTime.of(batch).random()));
    }

    private void followRandomness(FlowGraph graph) {
        Deque<Integer> pending = new ArrayDeque<>();
        randomStates.stream().forEach(pending::add);
        while (!pending.isEmpty()) {
            int state = pending.poll();
            for (FlowGraph.Edge edge : graph.edges(state / structure.classes(), state % structure.classes())) {
                int next = edge.to() * structure.classes() + edge.jobClass();
                if (!graph.isPool(edge.to()) && structure.synchronizes(edge.to())) {
                    randomLinks.set(edge.link());
                } else if (!randomStates.get(next)) {
                    randomStates.set(next);
                    pending.add(next);
                }
            }
        }
    }
}
