package org.queuewright.core.result;

import java.util.List;

/**
 * What a node holds from a time on.
 *
 * @param jobClass empty for all classes together
 * @param bins the parts in each bin of an SQN node
 */
public record NodeState(
        double time, String node, String jobClass, int waiting, int serving, int blocked, List<Integer> bins) {
    public NodeState {
        bins = List.copyOf(bins);
    }

    public int present() {
        return waiting + serving + blocked;
    }

    NodeState at(double instant) {
        return new NodeState(instant, node, jobClass, waiting, serving, blocked, bins);
    }
}
