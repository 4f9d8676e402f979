package org.queuewright.simulation.internal.event;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.scenario.Routing;

/** To the target of the least cost, among all or among a few that are picked at random. */
final class ComparingOutlet extends Outlet {
    /** Costs this close are equal on paper. */
    private static final double ROUNDING = 1e-11;

    private final Routing.Rule rule;
    private final boolean randomTies;
    private final boolean prefersEmpty;
    private final int choices;
    private final UniformRandomProvider random;
    /** The arcs, with those of the latest sample in front. */
    private final int[] order;

    ComparingOutlet(Arc[] arcs, Routing routing, UniformRandomProvider random) {
        super(arcs, false);
        this.random = random;
        rule = routing.rule();
        randomTies = routing.ties() == Routing.Ties.RANDOM;
        prefersEmpty = rule == Routing.Rule.SHORTEST_RESPONSE || rule == Routing.Rule.FASTEST_SERVICE;
        choices = Math.min(arcs.length, routing.choices());
        order = IntStream.range(0, arcs.length).toArray();
        for (Arc arc : arcs) {
            if (rule.remembers() && arc.target().history == null) {
                arc.target().history = new History(arc.target());
            }
        }
    }

    @Override
    int pick() {
        int best = 0;
        double least = 0;
        boolean bestIsEmpty = false;
        int tied = 0;
        for (int place = 0; place < choices; place++) {
            int index = choices < arcs.length ? sample(place) : place;
            Arc arc = arcs[index];
            boolean empty = prefersEmpty && arc.target().length(arc.bin()) == 0;
            double cost = cost(arc);
            if (place == 0 || empty && !bestIsEmpty || empty == bestIsEmpty && cost < least * (1 - ROUNDING)) {
                best = index;
                least = cost;
                bestIsEmpty = empty;
                tied = 1;
            } else if (empty == bestIsEmpty
                    && cost <= least * (1 + ROUNDING)
                    && (randomTies ? random.nextInt(++tied) == 0 : index < best)) {
                best = index;
            }
        }
        return best;
    }

    /** One step of a Fisher-Yates shuffle. */
    private int sample(int place) {
        int other = place + random.nextInt(order.length - place);
        int index = order[other];
        order[other] = order[place];
        order[place] = index;
        return index;
    }

    private double cost(Arc arc) {
        ActiveNode target = arc.target();
        return switch (rule) {
            case SHORTEST_QUEUE -> target.length(arc.bin());
            case FEWEST_WAITING -> target.waiting(arc.bin());
            case SHORTEST_EXPECTED_RESPONSE -> target.expectedResponse(arc.jobClass(), arc.bin());
            case SHORTEST_RESPONSE -> target.history.meanResponse(arc.jobClass());
            case FASTEST_SERVICE -> target.history.meanService(arc.jobClass());
            case LEAST_UTILIZATION -> target.history.utilization();
            case RANDOM, ROUND_ROBIN, WEIGHTED_ROUND_ROBIN, ALL ->
                throw new IllegalStateException(rule + " compares nothing");
        };
    }
}
