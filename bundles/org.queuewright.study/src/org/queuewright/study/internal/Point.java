package org.queuewright.study.internal;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.Goal;
import org.queuewright.simulation.Horizon;
import org.queuewright.simulation.Simulation;

/** One set of parameter values, and how to simulate it. */
public record Point(Scenario scenario, Settings settings, long seed, Engines engines) {

    /** The usual measures and those on request; with a horizon, the counts too. */
    public List<MeasureKey> keys(boolean horizon) {
        return new MeasureCatalog(scenario).keys(horizon, settings.requests());
    }

    public Point with(Settings other) {
        return new Point(scenario, other, seed, engines);
    }

    public Simulation simulation(List<MeasureKey> keys, Optional<Horizon> horizon, Goal goal) {
        return new Simulation(scenario, keys, seed, horizon, goal, engines);
    }

    public PointResult simulated(
            Simulation simulation, List<MeasureResult> measures, List<Solution.Declined> declined) {
        return new PointResult(
                scenario.parameters(),
                Optional.of(simulation.effort()),
                simulation.diagnosis(),
                simulation.effort().steadyState() ? simulation.warnings() : Instability.warnings(scenario),
                measures,
                declined);
    }

    public PointResult unsimulated(
            Optional<Diagnosis> diagnosis, List<MeasureResult> measures, List<Solution.Declined> declined) {
        return new PointResult(scenario.parameters(), Optional.empty(), diagnosis, List.of(), measures, declined);
    }
}
