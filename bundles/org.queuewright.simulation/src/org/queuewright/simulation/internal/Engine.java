package org.queuewright.simulation.internal;

/** A scenario made ready to simulate, for a fixed list of measures. It is immutable, so threads can share it. */
public interface Engine {

    /** The name in results. */
    String name();

    /** Starts a replication at time zero. Its random numbers depend only on the seed, its number and who draws. */
    Replication start(long seed, long number);
}
