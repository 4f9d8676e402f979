package org.queuewright.simulation;

import java.util.List;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.event.EventEngine;

/** Chooses the engine for a run. Tests of the verifier plant their faults here. */
@FunctionalInterface
public interface Engines {
    Engines EVENT = EventEngine::new;

    /** An engine that is ready to simulate the scenario and give these measures. */
    Engine prepare(Scenario scenario, List<MeasureKey> keys);

    /** The choice for a run that ends at a horizon. */
    default Engines forHorizon() {
        return this;
    }
}
