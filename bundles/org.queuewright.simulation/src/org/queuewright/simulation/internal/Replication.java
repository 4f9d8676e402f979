package org.queuewright.simulation.internal;

/** One run in progress, for one thread. Its path does not depend on how it is cut into calls of {@link #advance}. */
public interface Replication {

    /**
     * Simulates up to and including the time {@code until}, which may be infinite, or until about {@code events} more
     * events have happened.
     *
     * @return true when the time is reached, or when it is infinite and nothing can happen any more
     * @throws Halt at a deadlock, a loop that takes no time, or a limit
     */
    boolean advance(double until, long events);

    /** Lowers the number of jobs at which it halts. To be called before it advances, and idle where jobs are only counted. */
    default void limitJobs(int most) {}

    double now();

    /** The events so far, as a measure of work done. */
    long events();

    /** The services completed since time zero. */
    long completions();

    /** For each node of the scenario, the integral of its number present from time zero to now. */
    double[] presentAreas();

    /** Forgets what was measured so far, which ends the warm-up. */
    void startMeasuring();

    /** The engine's measures from the end of the warm-up to now. */
    Observation observe();

    /** Tells the recorder, if there is one, of the unfinished visits and of the end. */
    void finish();
}
