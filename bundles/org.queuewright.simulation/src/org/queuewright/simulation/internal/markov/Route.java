package org.queuewright.simulation.internal.markov;

import java.util.List;
import org.queuewright.core.scenario.Routing;
import org.queuewright.simulation.internal.ShortestLine;

/**
 * The targets of a move that needs more than shifting one job between two cells.
 *
 * @param routing to the shortest of the cells under that rule, and otherwise to all of them
 */
record Route(List<Integer> cells, Routing routing) {

    boolean compares() {
        return routing.rule() == Routing.Rule.SHORTEST_QUEUE;
    }

    /** Whether so many lines are compared that they are kept in a {@link ShortestLine}. */
    boolean comparesMany() {
        return compares() && cells.size() > ShortestLine.FEW;
    }
}
