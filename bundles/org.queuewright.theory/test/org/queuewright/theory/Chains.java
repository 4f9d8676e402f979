package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.lines;

import java.util.List;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.chain.ChainSolver;

/** Scenarios that need a Markov chain, and ways to ask the chain alone. */
final class Chains {
    private Chains() {}

    static List<MeasureKey> keys(Scenario scenario) {
        return new MeasureCatalog(scenario).keys(false, MeasureRequest.parse("stateProbability(0..3)"));
    }

    static Solution solve(ScenarioBuilder model) {
        Scenario scenario = model.build();
        List<MeasureKey> keys = keys(scenario);
        return Solvers.solve(List.of(new ChainSolver(keys, Reach.FULL, () -> false)), scenario, keys);
    }

    static double value(Solution solution, MeasureKey key) {
        assertTrue(solution.values().containsKey(key), () -> key + ": " + solution.declined());
        return solution.values().get(key).value();
    }

    /** M0 feeds M1 and M2 at random, and M2 assembles a part from each. */
    static ScenarioBuilder assembly(int capacity, WhenFull whenFull) {
        return machines(4, capacity, whenFull).path("M0", "M1").path("M0", "M2").path("M1", "M2", "M3");
    }

    static ScenarioBuilder machines(int count, int capacity, WhenFull whenFull) {
        ScenarioBuilder builder = new ScenarioBuilder();
        for (int machine = 0; machine < count; machine++) {
            builder.sqnNode("M" + machine, exp(2), capacity, whenFull);
        }
        return builder;
    }

    static ScenarioBuilder postOffice(Routing.Rule rule) {
        return lines(rule, exp(1 / 0.84), 6, Queue.DEFAULT, exp(1 / 3.23));
    }
}
