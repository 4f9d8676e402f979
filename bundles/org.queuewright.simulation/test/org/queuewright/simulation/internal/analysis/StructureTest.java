package org.queuewright.simulation.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.simulation.Balance;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.event.RandomScenarios;

/** What the analysis concludes from a model's structure holds on the paths of random models. */
class StructureTest {
    private static final double HORIZON = 40;
    private static final double ROUNDING = 1e-7;

    @Property(seed = "1", tries = 300)
    void everyValueIsInItsNaturalRangeAndNoShareExceedsOne(@ForAll long seed, @ForAll boolean forks) {
        Scenario scenario = RandomScenarios.of(seed, false, forks);
        List<MeasureKey> keys = new MeasureCatalog(scenario)
                .keys(true, MeasureRequest.parse("dropRate, residenceTime, serviceLevel(1)")).stream()
                        // Where jobs change class, more of a class can be lost than entered in it.
                        .filter(key -> key.node().isPresent()
                                || key.jobClass().isEmpty()
                                || key.measure() != Measure.LOSS_PROBABILITY)
                        .toList();
        Replication run = Engines.EVENT.prepare(scenario, keys).start(1, 0);
        try {
            run.advance(HORIZON, Long.MAX_VALUE);
        } catch (Halt deadlock) {
            Assume.that(false);
        }
        Observation observation = run.observe();
        NaturalRanges ranges = new NaturalRanges(scenario);
        for (int key = 0; key < keys.size(); key++) {
            Range range = ranges.of(keys.get(key));
            double value = observation.value(key);
            assertTrue(
                    Double.isNaN(value) || value >= range.low() - ROUNDING && value <= range.high() + ROUNDING,
                    keys.get(key) + " is " + value);
        }
    }

    @Test
    void eachClosedClassKeepsItsPopulation() {
        Scenario scenario = new ScenarioBuilder()
                .closedClass("A", 0, 2, "Desk")
                .closedClass("B", 0, 3, "Desk")
                .station("Desk", Queue.DEFAULT, 1, Exponential.withMean(1))
                .path("Desk", "Desk")
                .build();
        assertEquals(
                Range.only(3),
                new NaturalRanges(scenario)
                        .of(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT).forClass("B")));
    }

    @Property(seed = "2", tries = 100)
    void theBooksBalance(@ForAll long seed, @ForAll boolean forks) {
        Scenario scenario = RandomScenarios.of(seed, false, forks);
        for (Balance balance : new Audit(scenario, new MeasureCatalog(scenario).keys(false, List.of()), Engines.EVENT)
                .balances(1, HORIZON / 4)) {
            assertTrue(
                    balance.measured() >= balance.least() - ROUNDING && balance.measured() <= balance.most() + ROUNDING,
                    balance::toString);
        }
    }
}
