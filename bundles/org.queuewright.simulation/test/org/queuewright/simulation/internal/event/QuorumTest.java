package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import org.junit.jupiter.api.Test;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Transition.Kind;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.WhenFull;

/** Forks with other numbers of tasks than one, and joins that do not wait for all. */
class QuorumTest {
    private static RecordedRun run(int quorum, Queue queue, int tasks) {
        return new RecordedRun(
                new ScenarioBuilder()
                        .source("In", times(1))
                        .node(new Fork("Fork"))
                        .station("Disk", queue, 1, fixed(2))
                        .node(new Join("Join", Routing.RANDOM, quorum))
                        .sink("Out")
                        .path("In", "Fork", "Disk")
                        .tasks(fixed(tasks))
                        .path("Disk", "Join", "Out")
                        .build(),
                10);
    }

    @Test
    void aJobGoesOnWithItsQuorumAndTheOtherTasksAreStillServed() {
        RecordedRun run = run(2, Queue.DEFAULT, 4);
        assertEquals("1@5", run.jobs(Kind.FINISHED, "Out"));
        assertEquals("2@3 3@5 4@7 5@9", run.departed("Disk"));
        assertEquals(0.4, run.value(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT)), 1e-12);
        assertEquals(0.2, run.value("Join", Measure.NUMBER_PRESENT), 1e-12);
    }

    @Test
    void fewerTasksThanTheQuorumAreAllAwaited() {
        assertEquals("1@7", run(5, Queue.DEFAULT, 3).jobs(Kind.FINISHED, "Out"));
    }

    @Test
    void lostTasksMatterOnlyIfTheQuorumIsMissed() {
        Queue roomForTwo = Queue.DEFAULT.withCapacity(1, WhenFull.DROP);
        assertEquals("1@5", run(2, roomForTwo, 4).jobs(Kind.FINISHED, "Out"));
        assertEquals(1, run(3, roomForTwo, 4).value(MeasureKey.ofNetwork(Measure.LOSS_PROBABILITY)));
    }

    @Test
    void aJobWithoutTasksGoesOnFromItsJoin() {
        assertEquals("1@1", run(Node.UNLIMITED, Queue.DEFAULT, 0).jobs(Kind.FINISHED, "Out"));
    }

    @Test
    void aTaskCanItselfGoOnWithAQuorum() {
        Scenario scenario = new ScenarioBuilder()
                .source("In", times(1))
                .node(new Fork("Outer"))
                .node(new Fork("Inner"))
                .station("Disk", Queue.DEFAULT, 1, fixed(1))
                .node(new Join("First", Routing.RANDOM, 1))
                .node(new Join("Both", Routing.RANDOM))
                .sink("Out")
                .path("In", "Outer", "Inner")
                .tasks(fixed(2))
                .path("Inner", "Disk")
                .tasks(fixed(3))
                .path("Disk", "First", "Both", "Out")
                .build();
        assertEquals("1@5", new RecordedRun(scenario, 20).jobs(Kind.FINISHED, "Out"));
    }
}
