package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Transition.Kind;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.WhenFull;

/** Regions, against paths worked out on paper. */
class RegionTest {
    private static final Region.Limit DROPS = new Region.Limit(Node.UNLIMITED, Region.Excess.DROP, 1);
    private static final Region.Limit WAITS = new Region.Limit(Node.UNLIMITED, Region.Excess.WAIT, 1);

    /** Two delays of 1 in a region with one place. */
    private static RecordedRun tandem(Distribution gaps, Region.Limit limit) {
        return new RecordedRun(
                new ScenarioBuilder()
                        .source("In", gaps)
                        .station("A", Queue.DEFAULT, Node.UNLIMITED, fixed(1))
                        .station("B", Queue.DEFAULT, Node.UNLIMITED, fixed(1))
                        .sink("Out")
                        .path("In", "A", "B", "Out")
                        .region("Pool", List.of("A", "B"), 1, limit)
                        .build(),
                10);
    }

    @Test
    void aPlaceThatIsFreedAtAnInstantGoesToTheArrivalOfThatInstant() {
        RecordedRun run = tandem(times(1, 1, 1), DROPS);
        assertEquals("1@1 3@3", run.admitted("A"));
        assertEquals("2@2", run.jobs(Kind.DROPPED, "Pool"));
        assertEquals(1.0 / 3, run.value(MeasureKey.ofNetwork(Measure.LOSS_PROBABILITY)));
    }

    @Test
    void jobsWaitOutsideInOrderOfArrival() {
        RecordedRun run = tandem(times(1, 1, 1), WAITS);
        assertEquals("1@1 2@3 3@5", run.admitted("A"));
        assertEquals(1, run.value("Pool", Measure.WAITING_TIME));
        assertEquals(0.9, run.value("Pool", Measure.NUMBER_PRESENT), 1e-12);
        assertEquals(3, run.value(MeasureKey.ofNetwork(Measure.RESPONSE_TIME)));
    }

    @Test
    void aJobThatFitsPassesOneThatDoesNot() {
        Scenario scenario = new ScenarioBuilder()
                .openClass("Big", 1)
                .openClass("Small", 1)
                .source("Bigs", "Big", times(1, 1))
                .source("Smalls", "Small", times(3, 1))
                .station("A", Queue.DEFAULT, Node.UNLIMITED, fixed(10))
                .sink("Out")
                .path("Bigs", "A", "Out")
                .path("Smalls", "A")
                .region(
                        "Pool",
                        List.of("A"),
                        5,
                        new Region.Limit(Node.UNLIMITED, Region.Excess.WAIT, 3),
                        new Region.Limit(1, Region.Excess.DROP, 1))
                .build();
        RecordedRun run = new RecordedRun(scenario, 50);
        assertEquals("1@1 3@3 2@11", run.admitted("A"));
        assertEquals("4@4", run.jobs(Kind.DROPPED, "Pool"));
    }

    @Test
    void aBlockedJobKeepsItsPlace() {
        Scenario scenario = new ScenarioBuilder()
                .source("In", times(1, 1, 1))
                .station("A", Queue.DEFAULT, Node.UNLIMITED, fixed(0.5))
                .station("Slow", Queue.DEFAULT.withCapacity(0, WhenFull.BLOCK), 1, fixed(5))
                .sink("Out")
                .path("In", "A", "Slow", "Out")
                .region("Pool", List.of("A"), 1, WAITS)
                .build();
        assertEquals("1@1 2@2 3@6.5", new RecordedRun(scenario, 50).admitted("A"));
    }

    @Test
    void aJobThatIsLostInsideFreesItsPlace() {
        Scenario scenario = new ScenarioBuilder()
                .source("In", times(1, 1))
                .station("A", Queue.DEFAULT.withPatience(fixed(3)), 0, fixed(1))
                .sink("Out")
                .path("In", "A", "Out")
                .region("Pool", List.of("A"), 1, WAITS)
                .build();
        assertEquals("1@1 2@4", new RecordedRun(scenario, 50).admitted("A"));
    }
}
