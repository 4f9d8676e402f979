package org.queuewright.simulation.internal.time;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A stream of exponential times in ticks. It is its own generator, which spares each draw an object to fetch. */
public final class ExponentialTimes implements UniformRandomProvider {

    private final ZigguratSampler.Exponential sampler = ZigguratSampler.Exponential.of(this);
    private final double meanTicks;
    private long first;
    private long second;
    /** The next time. Drawn ahead, it keeps the generator out of the chain from one event to the next. */
    private long ahead;

    ExponentialTimes(long[] seed, double meanTicks) {
        this.meanTicks = meanTicks;
        first = seed[0];
        second = seed[1];
        draw();
    }

    /** Goes on where the other stands, from a place in memory beside what was allocated last. */
    ExponentialTimes(ExponentialTimes other) {
        meanTicks = other.meanTicks;
        first = other.first;
        second = other.second;
        ahead = other.ahead;
    }

    public long draw() {
        long drawn = ahead;
        ahead = Math.min(TimeGrid.LONGEST, (long) (sampler.sample() * meanTicks + 0.5));
        return drawn;
    }

    /** Xoroshiro128++, as in all other streams. */
    @Override
    public long nextLong() {
        long result = Long.rotateLeft(first + second, 17) + first;
        long both = first ^ second;
        first = Long.rotateLeft(first, 49) ^ both ^ both << 21;
        second = Long.rotateLeft(both, 28);
        return result;
    }
}
