package org.queuewright.study.faults;

import java.util.List;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Recorder;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.internal.JobEngine;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.event.EventEngine;

/** The event engine, with a fault in the replications that it measures. */
record FaultyEngine(JobEngine sound, List<MeasureKey> keys, Starter starter) implements JobEngine {

    /** Starts a faulty replication. */
    interface Starter {
        Replication start(JobEngine sound, List<MeasureKey> keys, long seed, long number);
    }

    static Engines starting(Starter starter) {
        return (scenario, keys) -> new FaultyEngine(new EventEngine(scenario, keys), keys, starter);
    }

    @Override
    public String name() {
        return sound.name();
    }

    @Override
    public Replication start(long seed, long number) {
        return starter.start(sound, keys, seed, number);
    }

    @Override
    public Replication start(long seed, long number, Recorder recorder) {
        return sound.start(seed, number, recorder);
    }
}
