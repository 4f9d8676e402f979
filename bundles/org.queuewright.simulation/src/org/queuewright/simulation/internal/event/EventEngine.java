package org.queuewright.simulation.internal.event;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Halt;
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
        new Features(blueprint.scenario).objection(Set.of()).ifPresent(reason -> {
            throw new Halt(new Diagnosis(
                    Diagnosis.Kind.LIMIT,
                    "This cannot be simulated yet: " + reason + ".",
                    List.of(),
                    OptionalDouble.empty()));
        });
        return new EventReplication(new Network(blueprint, new Streams(seed, number), recorder), readings);
    }
}
