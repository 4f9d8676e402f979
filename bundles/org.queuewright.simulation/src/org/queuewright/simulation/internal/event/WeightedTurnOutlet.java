package org.queuewright.simulation.internal.event;

import java.math.BigInteger;
import java.util.Arrays;

/** Weighted round robin: each round takes the arcs whose weight reaches a level, which falls from the greatest. */
final class WeightedTurnOutlet extends Outlet {
    private final int[] weights;
    private final int heaviest;
    private final int step;
    private int level;
    private int last = -1;

    /** Every weight is above zero. */
    WeightedTurnOutlet(Arc[] arcs, int[] weights) {
        super(arcs, false);
        this.weights = weights;
        heaviest = Arrays.stream(weights).max().orElseThrow();
        step = Arrays.stream(weights)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger::gcd)
                .orElseThrow()
                .intValue();
        level = heaviest;
    }

    @Override
    int pick() {
        do {
            if (++last == weights.length) {
                last = 0;
                level = level > step ? level - step : heaviest;
            }
        } while (weights[last] < level);
        return last;
    }
}
