package org.queuewright.simulation.internal.time;

import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.simulation.internal.Streams;
import org.queuewright.simulation.internal.sampling.Sampler;
import org.queuewright.simulation.internal.sampling.Samplers;

/** Draws times in ticks. The exponential, which most models use throughout, takes no virtual call. */
public final class Delay {

    private final TimeGrid grid;
    private final ExponentialTimes exponential;
    private final Sampler sampler;
    private final boolean countsSlots;

    public Delay(Distribution distribution, TimeGrid grid, long[] seed) {
        this.grid = grid;
        boolean direct = distribution instanceof Exponential && grid.slot() == 0;
        exponential = direct ? new ExponentialTimes(seed, distribution.mean() * grid.ticksPerUnit()) : null;
        sampler = direct ? null : Samplers.of(distribution, Streams.generator(seed));
        countsSlots = distribution instanceof Geometric && grid.slot() != 0;
    }

    /** The times that this delay would draw from now on, if they are exponential. Otherwise null. */
    public ExponentialTimes copyIfExponential() {
        return exponential == null ? null : new ExponentialTimes(exponential);
    }

    public long draw(long now) {
        return exponential != null ? exponential.draw() : drawOther(now);
    }

    private long drawOther(long now) {
        double drawn = sampler.next(grid.time(now));
        if (countsSlots) {
            return Math.min((long) drawn, TimeGrid.LONGEST / grid.slot()) * grid.slot();
        }
        return grid.inWholeSlots(grid.ticks(drawn));
    }
}
