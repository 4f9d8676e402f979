package org.queuewright.simulation.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * The random streams of one replication. Each depends on the names of who draws and not on their positions, so that the
 * points of a sweep share random numbers even when they have other nodes.
 */
public record Streams(long seed, long replication) {

    public UniformRandomProvider of(String... purpose) {
        return generator(seedOf(purpose));
    }

    public static UniformRandomProvider generator(long[] seed) {
        return new XoRoShiRo128PlusPlus(seed);
    }

    /** The two words that a stream starts from. */
    public long[] seedOf(String... purpose) {
        long state = mix(mix(seed) ^ replication);
        for (String part : purpose) {
            for (int i = 0; i < part.length(); i++) {
                state = mix(state ^ part.charAt(i));
            }
            state = mix(~state);
        }
        SplitMix64 expander = new SplitMix64(state);
        return new long[] {expander.nextLong(), expander.nextLong()};
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}
