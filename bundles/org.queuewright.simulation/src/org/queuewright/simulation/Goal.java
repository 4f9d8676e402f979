package org.queuewright.simulation;

/**
 * When a run has enough replications. A goal looks only at results, never at a clock, so that a run is the same on any
 * number of threads.
 */
public interface Goal {
    /** The replications of the first round. */
    int first();

    /** The replications that the user asked for, which no budget cuts short. */
    int required();

    /** Decides at the end of a round. */
    Step next(Sample sample);

    /**
     * How to go on.
     *
     * @param replications how many to have at the next look; no more than there are when the goal is reached
     * @param expected a guess at how many there will be in the end
     */
    record Step(int replications, double expected) {
        public static final Step DONE = new Step(0, 0);
    }
}
