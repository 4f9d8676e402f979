package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Station;

class CoverageTest {
    @Test
    void aFeatureThatNoMethodKnowsIsNamedAndGivesNoFigure() {
        // Without its speeds this would be an overloaded M/M/1 queue.
        ScenarioBuilder builder = new ScenarioBuilder();
        Scenario scenario = builder.source("In", new Exponential(2))
                .node(new Station("Desk", Routing.RANDOM, Queue.DEFAULT, List.of(builder.group(1, new Exponential(1))))
                        .withSpeeds(List.of(1.0, 5.0)))
                .sink("Out")
                .path("In", "Desk", "Out")
                .build();
        List<MeasureKey> keys = new MeasureCatalog(scenario).keys(false, List.of());
        Solution declined = new Solution(
                Map.of(),
                List.of(new Solution.Declined(Optional.empty(), "all methods", "Desk has speeds that depend on load")));
        assertEquals(declined, Theory.solve(scenario, keys));
        assertEquals(declined, Theory.solveToHorizon(scenario, keys, 0, 10, Reach.QUICK, () -> false));
        assertEquals(List.of(), Stability.of(scenario));
    }
}
