package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.Replication;

/** Blocking after service, SQN nodes and deadlock. */
class BlockingTest {

    private static final Queue BLOCKS = Queue.DEFAULT.withCapacity(0, WhenFull.BLOCK);

    static Diagnosis diagnose(Scenario scenario, double horizon) {
        Replication run = new EventEngine(scenario, List.of()).start(1, 0);
        return assertThrows(Halt.class, () -> run.advance(horizon, Long.MAX_VALUE))
                .diagnosis();
    }

    @Test
    void theSenderKeepsTheJobAndItsServerEvenBehindARouter() {
        Scenario scenario = new ScenarioBuilder()
                .source("In", times(1, 1, 1))
                .station("A", Queue.DEFAULT, 1, fixed(1))
                .node(new Router("R", Routing.RANDOM))
                .station("B", BLOCKS, 1, fixed(3))
                .sink("Out")
                .path("In", "A", "R", "B", "Out")
                .build();
        RecordedRun run = new RecordedRun(scenario, 20);
        assertEquals(
                "1 admitted 1, 1 started 1, 2 completed 1, 2 departed 1, 2 admitted 2, 2 started 2, 3 completed 2, 3 blocked 2, 3 admitted 3, "
                        + "5 departed 2, 5 started 3, 6 completed 3, 6 blocked 3, 8 departed 3",
                run.stepsAt("A"));
        assertEquals(4 / 20.0, run.value("A", Measure.BLOCKED));
        assertEquals(3 / 20.0, run.value("A", Measure.UTILIZATION));
        assertEquals((1 + 3 + 5) / 3.0, run.value("A", Measure.RESPONSE_TIME));
        assertEquals(0, run.value("B", Measure.LOSS_PROBABILITY));
    }

    @Test
    void sendersAreReleasedInTheOrderInWhichTheyBlocked() {
        Scenario scenario = new ScenarioBuilder()
                .source("ToA", times(2))
                .source("ToB", times(1, 2))
                .station("A", Queue.DEFAULT, 1, fixed(3))
                .station("B", Queue.DEFAULT, 1, fixed(1))
                .station("C", BLOCKS, 1, fixed(5))
                .sink("Out")
                .path("ToA", "A", "C", "Out")
                .path("ToB", "B", "C")
                .build();
        assertEquals("1@2 3@7 2@12", new RecordedRun(scenario, 20).admitted("C"));
    }

    @Test
    void aBlockedSourcePausesAndItsJobIsNotYetInTheNetwork() {
        RecordedRun run =
                new RecordedRun(InstantTest.desk(fixed(1), BLOCKS, 1, fixed(3)).build(), 9);
        assertEquals("1@1 2@2 3@5 4@8", run.jobs(Transition.Kind.CREATED, "In"));
        assertEquals("1@1 2@4 3@7", run.admitted("Desk"));
        assertEquals(5 / 9.0, run.value("In", Measure.BLOCKED), 1e-12);
        assertEquals(3, run.value(MeasureKey.ofNetwork(Measure.OFFERED)));
        assertEquals(3, run.value(MeasureKey.ofNetwork(Measure.RESPONSE_TIME)));
    }

    @Test
    void aFinishedJobIsNeverAVictim() {
        Scenario scenario = new ScenarioBuilder()
                .source("In", times(1, 2, 2))
                .station("A", Queue.DEFAULT.withDiscipline(Discipline.LCFS, Preemption.RESTART), 1, fixed(1))
                .station("B", BLOCKS, 1, fixed(6))
                .sink("Out")
                .path("In", "A", "B", "Out")
                .build();
        assertEquals("1@1 2@3 3@8", new RecordedRun(scenario, 20).started("A"));
    }

    @Test
    void oneDepartureReleasesALineOfAnyLength() {
        int stations = 5000;
        ScenarioBuilder builder = new ScenarioBuilder().closedClass("Parts", 1, stations - 1, "S0");
        IntStream.range(0, stations)
                .forEach(i -> builder.station("S" + i, BLOCKS, 1, fixed(i == stations - 1 ? 100 : 0.001)));
        IntStream.range(1, stations).forEach(i -> builder.path("S" + (i - 1), "S" + i));
        builder.sink("Out").path("S" + (stations - 1), "Out");
        Replication run =
                new EventEngine(builder.build(), List.of(MeasureKey.of("S1", Measure.UNFINISHED))).start(1, 0);
        run.advance(100, Long.MAX_VALUE);
        assertEquals(1, run.observe().value(0));
        run.advance(106, Long.MAX_VALUE);
        assertEquals(0, run.observe().value(0));
    }

    @Test
    void anSqnNodeTakesOnePartFromEachBinAndDiscardsAtAFullOne() {
        Scenario scenario = new ScenarioBuilder()
                .sqnNode("Fast", fixed(1), 1, WhenFull.DROP)
                .source("Slow", fixed(3))
                .sqnNode("Assemble", fixed(2), 2, WhenFull.DROP)
                .path("Fast", "Assemble")
                .path("Slow", "Assemble")
                .build();
        RecordedRun run = new RecordedRun(scenario, 6);
        assertEquals("1@3 2@6", run.started("Assemble"));
        assertEquals("3@3 6@5 7@6", run.jobs(Transition.Kind.DROPPED, "Assemble"));
        assertEquals("1@5", run.jobs(Transition.Kind.FINISHED, "Assemble"));
        assertEquals((1 + 2 + 1 + 2 + 2) / 6.0, run.value("Assemble", Measure.NUMBER_WAITING), 1e-12);
        assertEquals((6 + 2) / 12.0, run.value(MeasureKey.ofNetwork(Measure.ACTIVITY)), 1e-12);
        assertEquals(5, run.value(MeasureKey.ofNetwork(Measure.RESPONSE_TIME)));
    }

    @Test
    void aNodeThatSendsToAllWaitsForTheLastBin() {
        Scenario scenario = new ScenarioBuilder()
                .node(new SqnNode("Make", Routing.of(Routing.Rule.ALL), fixed(1), 1, WhenFull.DROP))
                .sqnNode("Quick", fixed(1), 1, WhenFull.BLOCK)
                .sqnNode("Slow", fixed(5), 1, WhenFull.BLOCK)
                .path("Make", "Quick")
                .path("Make", "Slow")
                .build();
        RecordedRun run = new RecordedRun(scenario, 8);
        assertEquals("1@1 3@2 5@3 7@7", run.admitted("Quick"));
        assertEquals("2@1 4@2 6@6", run.admitted("Slow"));
        assertEquals(4 / 8.0, run.value("Make", Measure.BLOCKED));
    }

    @Test
    void aDeadlockIsFoundAtItsInstantWhileTheRestGoesOn() {
        Scenario scenario = InstantTest.desk(new Exponential(1), Queue.DEFAULT, 1, fixed(0.5))
                .source("Feed", times(1, 1))
                .station("A", BLOCKS, 1, fixed(1))
                .station("B", BLOCKS, 1, fixed(4))
                .path("Feed", "A", "B", "A")
                .build();
        Diagnosis deadlock = diagnose(scenario, 100);
        assertEquals(
                "Deadlock at time 6, in the cycle A -> B -> A: A is blocked by B; B is blocked by A.",
                deadlock.message());
        assertEquals(List.of("A", "B"), deadlock.nodes());
    }

    @Test
    void aSplitThatFeedsASynchronizationDeadlocks() {
        Scenario scenario = new ScenarioBuilder()
                .sqnNode("Split", new Exponential(2), 3, WhenFull.BLOCK)
                .sqnNode("Side", new Exponential(2), 3, WhenFull.BLOCK)
                .sqnNode("Merge", new Exponential(2), 3, WhenFull.BLOCK)
                .path("Split", "Side", "Merge")
                .path("Split", "Merge")
                .build();
        Diagnosis deadlock = diagnose(scenario, 1e6);
        assertEquals(Diagnosis.Kind.DEADLOCK, deadlock.kind());
        assertEquals(Set.of("Split", "Side", "Merge"), Set.copyOf(deadlock.nodes()));
    }

    @Test
    void sqnNodesThatWaitForEachOtherDeadlockWithoutBlocking() {
        Scenario scenario = new ScenarioBuilder()
                .source("In", fixed(2))
                .sqnNode("A", fixed(1), 3, WhenFull.DROP)
                .sqnNode("B", fixed(1), 3, WhenFull.DROP)
                .path("In", "A", "B", "A")
                .build();
        assertEquals(
                "Deadlock at time 2, in the cycle A -> B -> A: A waits for a part from B; B waits for a part from A.",
                diagnose(scenario, 9).message());
    }

    @Test
    void aCycleWithAWayOutIsNoDeadlock() {
        Scenario scenario = new ScenarioBuilder()
                .closedClass("Jobs", 1, 3, "A")
                .station("A", Queue.DEFAULT.withCapacity(1, WhenFull.BLOCK), 2, new Exponential(1))
                .station("B", BLOCKS, 1, new Exponential(1))
                .path("A", "B", "A")
                .build();
        // Of the four places one is always free. B, as the bottleneck, completes well over a job in two units of time.
        assertTrue(new RecordedRun(scenario, 1000).value("B", Measure.SERVED) > 500);
    }

    @Test
    void limitsAreNamed() {
        Scenario piling = InstantTest.desk(fixed(1), Queue.DEFAULT, 0, fixed(1)).build();
        assertEquals(List.of("Desk"), diagnose(piling, 1e7).nodes());
        Scenario spread = InstantTest.desk(new Exponential(1e-9), Queue.DEFAULT, 1, new Exponential(1e6))
                .build();
        assertEquals(Diagnosis.Kind.LIMIT, diagnose(spread, 1e15).kind());
    }
}
