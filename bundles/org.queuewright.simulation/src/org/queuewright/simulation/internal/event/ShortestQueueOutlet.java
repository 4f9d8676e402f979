package org.queuewright.simulation.internal.event;

import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.scenario.Routing;

/** To the target with the fewest jobs, counting either all that are present or only those that wait. */
final class ShortestQueueOutlet extends Outlet {

    private final boolean countsServed;
    private final boolean randomTies;
    private final UniformRandomProvider random;

    ShortestQueueOutlet(Arc[] arcs, boolean countsServed, Routing.Ties ties, UniformRandomProvider random) {
        super(arcs, false);
        this.countsServed = countsServed;
        this.random = random;
        randomTies = ties == Routing.Ties.RANDOM;
    }

    @Override
    int pick() {
        int best = 0;
        int shortest = Integer.MAX_VALUE;
        int tied = 0;
        for (int index = 0; index < arcs.length; index++) {
            Arc arc = arcs[index];
            ActiveNode target = arc.target();
            int length = target.waiting(arc.bin()) + (countsServed ? target.total.serving + target.total.blocked : 0);
            if (length < shortest) {
                best = index;
                shortest = length;
                tied = 1;
            } else if (randomTies && length == shortest && random.nextInt(++tied) == 0) {
                best = index;
            }
        }
        return best;
    }
}
