package org.queuewright.simulation;

/** Holds the clock and the cancel button for a run. It is asked many times a second, on the thread that drives the run. */
@FunctionalInterface
public interface Supervisor {
    Order order();

    /** What the run should do. */
    enum Order {
        GO_ON,
        /** Finish the replications in hand, and start no more. */
        PAUSE,
        /** Return at once, and drop the replications in hand. */
        STOP
    }
}
