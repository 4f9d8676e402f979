package org.queuewright.theory.internal.chain;

import java.util.List;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Routing;

/** The links by which the jobs of one class leave a node, and the rule that chooses among them. */
final class Exit {
    private final Network network;
    private final Routing routing;
    private final Branch[] branches;
    private final double[] probabilities;
    private final Line turn;

    Exit(Network network, Routing routing, List<Branch> branches) {
        this.network = network;
        this.routing = routing;
        this.branches = branches.toArray(Branch[]::new);
        probabilities = branches.stream().mapToDouble(Branch::probability).toArray();
        turn = network.lineIf(routing.rule() == Routing.Rule.ROUND_ROBIN && branches.size() > 1);
    }

    /** How many links one job takes. */
    int taken() {
        return routing.rule() == Routing.Rule.ALL ? branches.length : Math.min(1, branches.length);
    }

    /** @param index below {@link #taken} */
    Branch choose(int index) {
        return branches[
                switch (routing.rule()) {
                    case ALL -> index;
                    case RANDOM -> network.choices().pick(probabilities);
                    case ROUND_ROBIN -> nextInTurn();
                    case SHORTEST_QUEUE -> shortest(false);
                    case FEWEST_WAITING -> shortest(true);
                    default -> throw new IllegalStateException("no chain routes by " + routing.rule());
                }];
    }

    private int nextInTurn() {
        int now = turn.size();
        turn.set((now + 1) % branches.length);
        return now;
    }

    private int shortest(boolean waitingOnly) {
        int least = Integer.MAX_VALUE;
        int[] tied = new int[branches.length];
        int ties = 0;
        for (int index = 0; index < branches.length; index++) {
            int length = network.place(branches[index].to()).length(network.inlet(branches[index].link()), waitingOnly);
            if (length < least) {
                least = length;
                ties = 0;
            }
            if (length == least) {
                tied[ties++] = index;
            }
        }
        return tied[routing.ties() == Routing.Ties.FIRST ? 0 : network.choices().pickAmong(ties)];
    }
}
