package org.queuewright.simulation;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.markov.MarkovEngine;
import org.queuewright.simulation.internal.markov.MarkovScope;

/** Takes the Markov engine where it can give all that is asked, and otherwise the event engine. */
public enum MarkovEngines implements Engines {
    WHERE_QUICKER,
    WHERE_POSSIBLE;

    /** Why the Markov engine cannot run the scenario, as a clause. */
    public static Optional<String> objection(Scenario scenario) {
        return new MarkovScope(scenario).objection();
    }

    /** Those of the measures that the Markov engine gives. */
    public static List<MeasureKey> measures(Scenario scenario, List<MeasureKey> keys) {
        return keys.stream().filter(new MarkovScope(scenario)::gives).toList();
    }

    @Override
    public Engine prepare(Scenario scenario, List<MeasureKey> keys) {
        MarkovScope scope = new MarkovScope(scenario);
        if (scope.objection().isEmpty() && keys.stream().allMatch(scope::gives)) {
            MarkovEngine engine = new MarkovEngine(scenario, keys);
            if (this == WHERE_POSSIBLE || engine.isWorthwhile()) {
                return engine;
            }
        }
        return EVENT.prepare(scenario, keys);
    }

    @Override
    public Engines forHorizon() {
        return EVENT;
    }
}
