package org.queuewright.simulation.internal;

import org.queuewright.core.result.Recorder;

/** An engine that follows single jobs, and so measures their times apart from their numbers. */
public interface JobEngine extends Engine {

    /** Starts the same replication as {@link #start(long, long)}, and reports its path. */
    Replication start(long seed, long number, Recorder recorder);
}
