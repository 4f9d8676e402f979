package org.queuewright.simulation.internal.sampling;

/** Draws from one distribution without allocating. It may keep state, so it belongs to one element of one replication. */
public interface Sampler {
    /** The next value. Only a rate that follows a timetable looks at {@code now}, the time of the model. */
    double next(double now);
}
