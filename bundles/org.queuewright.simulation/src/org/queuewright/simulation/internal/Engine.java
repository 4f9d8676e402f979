package org.queuewright.simulation.internal;

import org.queuewright.core.result.Recorder;

/** A scenario made ready to simulate, for a fixed list of measures. It is immutable, so threads can share it. */
public interface Engine {

    /** The name in results. */
    String name();

    /** Starts a replication at time zero. Its random numbers depend only on the seed, its number and who draws. */
    Replication start(long seed, long number);

    /** Starts the same replication, and reports its path. */
    Replication start(long seed, long number, Recorder recorder);
}
