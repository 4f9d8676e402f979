package org.queuewright.simulation.internal.time;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.simulation.internal.sampling.Sampler;
import org.queuewright.simulation.internal.sampling.Samplers;

/** Draws times in ticks. The exponential, which most models use throughout, takes no virtual call. */
public final class Delay {

    private final TimeGrid grid;
    private final ZigguratSampler.Exponential exponential;
    private final double meanTicks;
    private final Sampler sampler;
    private final boolean countsSlots;
    /** The next exponential time. Drawn ahead, it keeps the generator out of the chain from one event to the next. */
    private long ahead;

    public Delay(Distribution distribution, TimeGrid grid, UniformRandomProvider random) {
        this.grid = grid;
        boolean direct = distribution instanceof Exponential && grid.slot() == 0;
        exponential = direct ? ZigguratSampler.Exponential.of(random) : null;
        meanTicks = direct ? distribution.mean() * grid.ticksPerUnit() : 0;
        sampler = direct ? null : Samplers.of(distribution, random);
        countsSlots = distribution instanceof Geometric && grid.slot() != 0;
        ahead = direct ? drawExponential() : 0;
    }

    public long draw(long now) {
        if (exponential != null) {
            long drawn = ahead;
            ahead = drawExponential();
            return drawn;
        }
        return drawOther(now);
    }

    private long drawExponential() {
        return Math.min(TimeGrid.LONGEST, (long) (exponential.sample() * meanTicks + 0.5));
    }

    private long drawOther(long now) {
        double drawn = sampler.next(grid.time(now));
        if (countsSlots) {
            return Math.min((long) drawn, TimeGrid.LONGEST / grid.slot()) * grid.slot();
        }
        return grid.inWholeSlots(grid.ticks(drawn));
    }
}
