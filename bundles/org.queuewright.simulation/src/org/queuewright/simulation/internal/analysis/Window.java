package org.queuewright.simulation.internal.analysis;

import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** The stretch of each replication that is measured. */
public record Window(double warmup, double end, boolean steadyState, OptionalDouble slot) {
    private static final long STRIDE = 0xD1342543DE82EF95L;

    public double length() {
        return end - warmup;
    }

    /**
     * How much later than {@code warmup} and {@code end} a replication is measured. A model with constant times can
     * repeat itself in cycles of unknown length, and one fixed window would cut every replication at the same phase: a
     * bias with no variance to show it. A random delay turns that bias into noise. The sum of two uniform numbers
     * covers the phases far more evenly than one.
     */
    public double delay(long seed, long number) {
        if (!steadyState) {
            return 0;
        }
        UniformRandomProvider random = new SplitMix64(new SplitMix64(seed).nextLong() + STRIDE * number);
        double delay = warmup * (random.nextDouble() + random.nextDouble()) / 2;
        return slot.isPresent() ? Math.floor(delay / slot.getAsDouble()) * slot.getAsDouble() : delay;
    }
}
