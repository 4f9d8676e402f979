package org.queuewright.study.internal;

import java.util.ArrayList;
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
import org.queuewright.simulation.MarkovEngines;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.EngineChoice;
import org.queuewright.study.InvalidOptionException;

/** One set of parameter values, and how to simulate it. */
public record Point(Scenario scenario, Settings settings, long seed, Engines engines) {

    /** The usual measures and those on request; with a horizon, the counts too. */
    public List<MeasureKey> keys(boolean horizon) {
        List<MeasureKey> keys = new MeasureCatalog(scenario).keys(horizon, settings.requests());
        return settings.engine() == EngineChoice.MARKOV && !horizon ? MarkovEngines.measures(scenario, keys) : keys;
    }

    /** About the number of figures in its result. */
    long figures() {
        return new MeasureCatalog(scenario).count(settings.horizon().isPresent(), settings.requests());
    }

    /** Refuses an engine that cannot run this point. Verification has steady-state runs whatever the horizon. */
    void checkEngine(boolean verifying) {
        if (settings.engine() == EngineChoice.MARKOV) {
            Optional<String> objection = settings.horizon().isPresent() && !verifying
                    ? Optional.of("it has a horizon")
                    : MarkovEngines.objection(scenario);
            if (objection.isPresent()) {
                throw new InvalidOptionException(
                        "the Markov engine cannot run this, because " + objection.get() + "; choose auto or event");
            }
        }
    }

    private List<String> steadyStateWarnings(Simulation simulation) {
        List<String> warnings = new ArrayList<>(simulation.warnings());
        if (settings.engine() == EngineChoice.MARKOV
                && keys(false).size()
                        < new MeasureCatalog(scenario)
                                .keys(false, settings.requests())
                                .size()) {
            warnings.add(
                    "The Markov engine knows only counts, so the measures that need single jobs or paths are left out.");
        }
        return warnings;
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
                simulation.effort().steadyState() ? steadyStateWarnings(simulation) : Instability.warnings(scenario),
                measures,
                declined);
    }

    public PointResult unsimulated(
            Optional<Diagnosis> diagnosis, List<MeasureResult> measures, List<Solution.Declined> declined) {
        return new PointResult(scenario.parameters(), Optional.empty(), diagnosis, List.of(), measures, declined);
    }
}
