package org.queuewright.simulation.internal.sampling;

import org.queuewright.core.distribution.Observations;

/** Replays values in order, and then again from the start. */
final class TraceSampler implements Sampler {
    private final Observations data;
    private int position;

    TraceSampler(Observations data) {
        this.data = data;
    }

    @Override
    public double next(double now) {
        double value = data.get(position);
        position = position + 1 == data.size() ? 0 : position + 1;
        return value;
    }
}
