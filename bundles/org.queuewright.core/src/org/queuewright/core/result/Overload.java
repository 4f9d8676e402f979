package org.queuewright.core.result;

import java.util.List;

/**
 * Nodes that get more work than they can do, so that the network has no steady state.
 *
 * @param nodes one node, or the lines that share one stream of jobs
 * @param load work offered over capacity: 1 or more, and infinite with no servers
 */
public record Overload(List<String> nodes, double load) {

    public Overload {
        nodes = List.copyOf(nodes);
    }
}
