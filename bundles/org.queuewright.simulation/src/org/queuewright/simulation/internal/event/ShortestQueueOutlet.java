package org.queuewright.simulation.internal.event;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.scenario.Routing;
import org.queuewright.simulation.internal.ShortestLine;

/** To the target with the fewest jobs, counting either all that are present or only those that wait. */
final class ShortestQueueOutlet extends Outlet {

    private static final int MOST_WATCHERS = 8;

    private final boolean countsServed;
    private final boolean randomTies;
    private final UniformRandomProvider random;
    /** Null for a few lines, and where so many outlets compare them that each change would cost more than a look. */
    final ShortestLine many;

    ShortestQueueOutlet(Arc[] arcs, boolean countsServed, Routing.Ties ties, UniformRandomProvider random) {
        super(arcs, false);
        this.countsServed = countsServed;
        this.random = random;
        randomTies = ties == Routing.Ties.RANDOM;
        many = arcs.length > ShortestLine.FEW && Stream.of(arcs).allMatch(arc -> arc.target().watchers < MOST_WATCHERS)
                ? new ShortestLine(arcs.length)
                : null;
        if (many != null) {
            IntStream.range(0, arcs.length).forEach(this::watch);
        }
    }

    @Override
    int pick() {
        if (many != null) {
            return many.get(randomTies ? random.nextInt(many.ties()) : 0);
        }
        int best = 0;
        int shortest = Integer.MAX_VALUE;
        int tied = 0;
        for (int index = 0; index < arcs.length; index++) {
            int length = length(arcs[index]);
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

    private int length(Arc arc) {
        ActiveNode target = arc.target();
        return countsServed ? target.length(arc.bin()) : target.waiting(arc.bin());
    }

    private void watch(int index) {
        ActiveNode target = arcs[index].target();
        Consumer<Tally> update = countsServed && !(target instanceof ActiveSqnNode)
                ? tally -> many.set(index, tally.present())
                : tally -> many.set(index, length(arcs[index]));
        target.watchers++;
        target.total.watcher = target.total.watcher == null ? update : target.total.watcher.andThen(update);
    }
}
