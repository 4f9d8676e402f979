package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.WhenFull;

/** The choice of a link, and what links and instant nodes do to jobs. */
class RoutingTest {

    private static final double FALSE_ALARMS = 1e-4;

    private static ScenarioBuilder threeLines(Routing routing, Distribution service) {
        ScenarioBuilder builder = new ScenarioBuilder()
                .node(new Source("In", routing, 0, fixed(1), Source.SINGLY))
                .sink("Out");
        Stream.of("A", "B", "C")
                .forEach(
                        line -> builder.station(line, Queue.DEFAULT, 1, service).path(line, "Out"));
        return builder;
    }

    private static RecordedRun toLines(Routing routing, Distribution service, double horizon) {
        return new RecordedRun(
                threeLines(routing, service)
                        .path("In", "A")
                        .path("In", "B")
                        .path("In", "C")
                        .build(),
                horizon);
    }

    private static long[] offered(RecordedRun run) {
        return Stream.of("A", "B", "C")
                .mapToLong(line -> (long) run.value(line, Measure.OFFERED))
                .toArray();
    }

    @Test
    void linksWithoutAProbabilityShareTheRest() {
        Scenario scenario = threeLines(Routing.RANDOM, fixed(0.5))
                .path("In", "A")
                .link("In", "B", 0.6)
                .path("In", "C")
                .build();
        assertFalse(new ChiSquareTest()
                .chiSquareTest(new double[] {0.2, 0.6, 0.2}, offered(new RecordedRun(scenario, 10_000)), FALSE_ALARMS));
    }

    @Test
    void roundRobinTakesTurns() {
        assertEquals(
                "2@2 5@5",
                toLines(Routing.of(Routing.Rule.ROUND_ROBIN), fixed(9), 7).admitted("B"));
    }

    @Test
    void theShortestQueueCountsTheJobInServiceAndTiesGoToTheFirst() {
        RecordedRun run = toLines(Routing.of(Routing.Rule.SHORTEST_QUEUE), fixed(9), 4);
        assertEquals(
                List.of("1@1 4@4", "2@2", "3@3"),
                Stream.of("A", "B", "C").map(run::admitted).toList());
    }

    @Test
    void fewestWaitingQueuesBesideAnIdleServer() {
        RecordedRun run = toLines(Routing.of(Routing.Rule.FEWEST_WAITING), fixed(9), 4);
        assertEquals(
                List.of("1@1 2@2", "3@3 4@4", ""),
                Stream.of("A", "B", "C").map(run::admitted).toList());
    }

    @Test
    void randomTiesAreEven() {
        RecordedRun run = toLines(new Routing(Routing.Rule.SHORTEST_QUEUE, Routing.Ties.RANDOM), fixed(0.5), 10_000);
        assertFalse(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1}, offered(run), FALSE_ALARMS));
    }

    @Test
    void aLinkCanSwitchTheClassAndKeepToOne() {
        Scenario scenario = new ScenarioBuilder()
                .openClass("New", 1)
                .openClass("Seen", 1)
                .source("In", "New", times(1))
                .station("Desk", Queue.DEFAULT, 1, fixed(2), fixed(3))
                .sink("Out")
                .path("In", "Desk", "Desk")
                .onlyFor("New")
                .becomes("Seen")
                .path("Desk", "Out")
                .onlyFor("Seen")
                .build();
        RecordedRun run = new RecordedRun(scenario, 10);
        assertEquals("1@3 1@6", run.departed("Desk"));
        assertEquals(2.5, run.value("Desk", Measure.RESPONSE_TIME));
        assertEquals(5, run.value(MeasureKey.ofNetwork(Measure.RESPONSE_TIME)));
        assertEquals(0.3, run.value(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT).forClass("Seen")), 1e-12);
    }

    @Test
    void overflowAndAbandonLinksKeepJobsInTheNetwork() {
        Scenario scenario = InstantTest.desk(
                        times(1, 1, 1),
                        Queue.DEFAULT.withCapacity(1, WhenFull.DROP).withPatience(fixed(2)),
                        1,
                        fixed(9))
                .station("Spare", Queue.DEFAULT, 2, fixed(1))
                .path("Spare", "Out")
                .link("Desk", "Spare", Link.Trigger.OVERFLOW)
                .link("Desk", "Spare", Link.Trigger.ABANDON)
                .build();
        RecordedRun run = new RecordedRun(scenario, 20);
        assertEquals("3@3 2@4", run.admitted("Spare"));
        assertEquals(1 / 3.0, run.value("Desk", Measure.LOSS_PROBABILITY));
        assertEquals(0, run.value(MeasureKey.ofNetwork(Measure.LOSS_PROBABILITY)));
    }

    @Test
    void aClosedClassCirculatesFromTimeZero() {
        Scenario scenario = new ScenarioBuilder()
                .closedClass("Users", 1, 2, "Think")
                .station("Think", Queue.DEFAULT, Node.UNLIMITED, fixed(3))
                .station("Desk", Queue.DEFAULT, 1, fixed(1))
                .path("Think", "Desk", "Think")
                .build();
        RecordedRun run = new RecordedRun(scenario, 9);
        assertEquals("1@3 2@4 1@7 2@8", run.started("Desk"));
        assertEquals(2, run.value(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT)));
    }

    @Test
    void aJoinWaitsForTheTasksOfOneJobAndALostTaskLosesItsJob() {
        Scenario scenario = new ScenarioBuilder()
                .source("In", times(1, 1, 3))
                .node(new Fork("Split"))
                .station("A", Queue.DEFAULT, Node.UNLIMITED, times(9, 1, 1))
                .station("B", InstantTest.NO_QUEUE, 1, fixed(2))
                .node(new Join("Merge", Routing.RANDOM))
                .sink("Out")
                .path("In", "Split", "A", "Merge", "Out")
                .path("Split", "B", "Merge")
                .build();
        RecordedRun run = new RecordedRun(scenario, 20);
        assertEquals("7@7 1@10", run.jobs(Transition.Kind.FINISHED, "Out"));
        assertEquals(1, run.value(MeasureKey.ofNetwork(Measure.DROPPED)));
        assertEquals((9 + 1 + 2) / 20.0, run.value(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT)), 1e-12);
        assertEquals((7 + 1) / 20.0, run.value("Merge", Measure.NUMBER_PRESENT), 1e-12);
    }

    @Test
    void aLoopThatTakesNoTimeIsNamed() {
        Scenario routers = new ScenarioBuilder()
                .source("In", fixed(2))
                .node(new Router("R", Routing.RANDOM))
                .station("Instant", Queue.DEFAULT, 1, fixed(0))
                .path("In", "R", "Instant", "R")
                .build();
        Diagnosis loop = BlockingTest.diagnose(routers, 9);
        assertEquals(Diagnosis.Kind.ZERO_TIME_LOOP, loop.kind());
        assertEquals(Set.of("R", "Instant"), Set.copyOf(loop.nodes()));
        assertEquals(OptionalDouble.of(2), loop.time());
        Scenario noGaps = InstantTest.desk(fixed(0), Queue.DEFAULT, 1, fixed(1)).build();
        assertEquals(List.of("In"), BlockingTest.diagnose(noGaps, 9).nodes());
    }
}
