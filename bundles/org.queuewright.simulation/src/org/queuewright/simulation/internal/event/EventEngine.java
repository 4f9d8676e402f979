package org.queuewright.simulation.internal.event;

import java.util.List;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.JobEngine;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.Streams;

/** The engine that runs every model, job by job. {@link EventLoop} gives the order of events. */
public final class EventEngine implements JobEngine {

    private final Blueprint blueprint;
    private final Readings readings;

    public EventEngine(Scenario scenario, List<MeasureKey> measures) {
        blueprint = new Blueprint(scenario);
        readings = new Readings(scenario, measures);
    }

    @Override
    public String name() {
        return "event";
    }

    @Override
    public Replication start(long seed, long number) {
        return start(seed, number, null);
    }

    @Override
    public Replication start(long seed, long number, Recorder recorder) {
        return new EventReplication(new Network(blueprint, new Streams(seed, number), recorder), readings);
    }
}
