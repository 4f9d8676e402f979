package org.queuewright.benchmark;

import java.util.List;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.event.EventEngine;
import org.queuewright.simulation.internal.markov.MarkovEngine;

/** One long replication with the default measures, without the cost of setting it up, which grows with the model. */
final class EngineRun implements Contestant {

    private static final int SLICE = 8192;

    private final Replication replication;
    private final int answer;
    private final int slices;

    EngineRun(Workload workload, boolean markov) {
        Scenario scenario = workload.scenario();
        List<MeasureKey> keys = new MeasureCatalog(scenario).keys(false, List.of());
        replication = (markov ? new MarkovEngine(scenario, keys) : new EventEngine(scenario, keys)).start(1, 0);
        answer = keys.indexOf(workload.answer());
        slices = markov ? 2000 : 500;
    }

    /** Goes on without reading the measures. */
    void simulate() {
        for (int slice = 0; slice < slices; slice++) {
            replication.advance(Double.POSITIVE_INFINITY, SLICE);
        }
    }

    long events() {
        return replication.events();
    }

    @Override
    public Lap lap(int number) {
        long before = replication.completions();
        replication.startMeasuring();
        simulate();
        return new Lap(replication.completions() - before, replication.observe().value(answer));
    }
}
