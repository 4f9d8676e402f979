package org.queuewright.simulation.internal.event;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/**
 * By probability, in constant time with Walker's alias method. A word of picks is drawn at once, so that in a large
 * network the sampler's tables are seldom fetched from memory.
 */
final class RandomOutlet extends Outlet {

    static final long NO_PICKS = 1;

    /** Of one pick. */
    final int bits;

    private final DiscreteSampler sampler;
    /** The next picks, the first lowest, below a bit that marks their end. */
    private long picks = NO_PICKS;

    RandomOutlet(Arc[] arcs, double[] probabilities, UniformRandomProvider random) {
        super(arcs, false);
        sampler = arcs.length == 1 ? null : AliasMethodDiscreteSampler.of(random, probabilities);
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(arcs.length - 1);
    }

    @Override
    int pick() {
        long ahead = picks == NO_PICKS ? drawAhead() : picks;
        picks = ahead >>> bits;
        return first(ahead, bits);
    }

    static int first(long picks, int bits) {
        return (int) picks & ((1 << bits) - 1);
    }

    long drawAhead() {
        long drawn = 0;
        int used = 0;
        for (; used + bits < Long.SIZE; used += bits) {
            drawn |= (long) sampler.sample() << used;
        }
        return drawn | 1L << used;
    }
}
