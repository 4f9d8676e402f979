package org.queuewright.theory.internal.chain;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Routing;

/** The links by which the jobs of one class leave a node, and the rule that chooses among them. */
final class Exit {
    private static final int LONGEST_ROTA = 10_000;
    /** Expected times that are equal on paper are computed within this share. */
    private static final double TIE = 1e-12;

    private final Network network;
    private final Routing routing;
    private final Branch[] branches;
    private final double[] probabilities;
    /** The branches in the order in which they are taken, in turn or all at once. */
    private final int[] rota;

    private final Line turn;

    Exit(Network network, Routing routing, List<Branch> branches) {
        this.network = network;
        this.routing = branches.size() > 1 || routing.rule() == Routing.Rule.ALL ? routing : Routing.RANDOM;
        this.branches = branches.toArray(Branch[]::new);
        probabilities = branches.stream().mapToDouble(Branch::probability).toArray();
        IntStream all = IntStream.range(0, branches.size());
        rota = switch (this.routing.rule()) {
            case ALL ->
                all.flatMap(index -> IntStream.range(0, tasks(index)).map(task -> index))
                        .toArray();
            case ROUND_ROBIN -> all.toArray();
            case WEIGHTED_ROUND_ROBIN -> inRounds(all.map(this::weight).toArray());
            default -> new int[0];
        };
        turn = network.lineIf(routing.rule() != Routing.Rule.ALL && rota.length > 1);
    }

    private int tasks(int index) {
        return (int)
                network.scenario().links().get(branches[index].link()).tasks().mean();
    }

    private int weight(int index) {
        return network.scenario().links().get(branches[index].link()).weight();
    }

    private static int[] inRounds(int[] weights) {
        int step = IntStream.of(weights).reduce(0, ArithmeticUtils::gcd);
        NoChain.unless(
                IntStream.of(weights).asLongStream().sum() / step <= LONGEST_ROTA,
                "the weights of a round robin add up to more than " + LONGEST_ROTA
                        + ", and each turn would need states of its own");
        return IntStream.iterate(IntStream.of(weights).max().orElseThrow(), least -> least > 0, least -> least - step)
                .flatMap(least -> IntStream.range(0, weights.length).filter(index -> weights[index] >= least))
                .toArray();
    }

    /** How many links one job takes. */
    int taken() {
        return routing.rule() == Routing.Rule.ALL ? rota.length : Math.min(1, branches.length);
    }

    /** @param index below {@link #taken} */
    Branch choose(int index) {
        return branches[
                switch (routing.rule()) {
                    case ALL -> rota[index];
                    case RANDOM -> network.choices().pick(probabilities);
                    case ROUND_ROBIN, WEIGHTED_ROUND_ROBIN -> nextInTurn();
                    default -> best();
                }];
    }

    private int nextInTurn() {
        int now = turn.size();
        turn.set((now + 1) % rota.length);
        return rota[now];
    }

    private int best() {
        double least = Double.POSITIVE_INFINITY;
        int[] tied = new int[branches.length];
        int ties = 0;
        int wanted = routing.choices();
        for (int index = 0; index < branches.length && wanted > 0; index++) {
            // Selection sampling (Knuth): every set of so many links is equally likely, and comes in file order.
            double chance = (double) wanted / (branches.length - index);
            if (chance < 1 && network.choices().pick(new double[] {chance, 1 - chance}) == 1) {
                continue;
            }
            wanted--;
            double cost = cost(branches[index]);
            if (cost < least * (1 - TIE)) {
                least = cost;
                ties = 0;
            }
            if (cost <= least * (1 + TIE)) {
                tied[ties++] = index;
            }
        }
        return tied[routing.ties() == Routing.Ties.FIRST ? 0 : network.choices().pickAmong(ties)];
    }

    private double cost(Branch branch) {
        Place place = network.place(branch.to());
        return routing.rule() == Routing.Rule.SHORTEST_EXPECTED_RESPONSE
                ? place.expectedResponse(branch.jobClass())
                : place.length(network.inlet(branch.link()), routing.rule() == Routing.Rule.FEWEST_WAITING);
    }
}
