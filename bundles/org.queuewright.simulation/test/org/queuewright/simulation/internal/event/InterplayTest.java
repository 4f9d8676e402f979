package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.WhenFull;

/** Rules that meet at one station, against paths worked out on paper. Jobs are numbered as they are created. */
class InterplayTest {

    private static final Queue PREEMPTS = Queue.DEFAULT.withDiscipline(Discipline.PRIORITY, Preemption.RESUME);
    private static final Queue BLOCKS = Queue.DEFAULT.withCapacity(0, WhenFull.BLOCK);

    /** Urgent jobs take 3 at the desk, and the others 4. */
    private static ScenarioBuilder desk(Distribution urgent, Distribution others, Queue queue, int servers) {
        return new ScenarioBuilder()
                .openClass("Urgent", 1)
                .openClass("Other", 2)
                .source("U", "Urgent", urgent)
                .source("O", "Other", others)
                .station("Desk", queue, servers, fixed(3), fixed(4))
                .sink("Out")
                .path("U", "Desk")
                .path("O", "Desk");
    }

    private static RecordedRun toSink(ScenarioBuilder desk) {
        return new RecordedRun(desk.path("Desk", "Out").build(), 30);
    }

    @Test
    void aDisplacedJobKeepsItsPlaceInAFullQueueEvenAgainstAnUrgentOne() {
        RecordedRun run = toSink(desk(times(2, 1), times(1, 3), PREEMPTS.withCapacity(1, WhenFull.DROP), 1));
        assertEquals("3@3 4@4", run.jobs(Transition.Kind.DROPPED, "Desk"));
        assertEquals("2@5 1@8", run.departed("Desk"));
    }

    @Test
    void withNoPlaceForAVictimAnUrgentJobIsDroppedOrBlocked() {
        RecordedRun dropping = toSink(desk(times(2), times(1), PREEMPTS.withCapacity(0, WhenFull.DROP), 1));
        assertEquals("1@5", dropping.departed("Desk"));
        RecordedRun blocking = toSink(desk(times(2), times(1), PREEMPTS.withCapacity(0, WhenFull.BLOCK), 1));
        assertEquals("1@5 2@8", blocking.departed("Desk"));
    }

    @Test
    void aDisplacedJobNeverGivesUp() {
        RecordedRun run = toSink(desk(times(2), times(1, 0.5), PREEMPTS.withPatience(fixed(1)), 1));
        assertEquals("2@2.5", run.jobs(Transition.Kind.ABANDONED, "Desk"));
        assertEquals("3@5 1@8", run.departed("Desk"));
        assertEquals((3 + 1 + 0) / 3.0, run.value("Desk", Measure.WAITING_TIME));
    }

    @Test
    void withNoServersThereIsNobodyToDisplace() {
        RecordedRun run = toSink(desk(times(2), times(1), PREEMPTS.withPatience(fixed(5)), 0));
        assertEquals("1 admitted 1, 2 admitted 2, 6 abandoned 1, 7 abandoned 2", run.stepsAt("Desk"));
    }

    @Test
    void besideABlockedJobTheOneInServiceIsDisplaced() {
        // Job 1 fills Next from 5 to 15. Job 2 is blocked from 6, so job 4 displaces job 3, which has 2 left.
        ScenarioBuilder model = desk(times(7), times(1, 1, 3), PREEMPTS, 2)
                .station("Next", BLOCKS, 1, fixed(10), fixed(10))
                .path("Desk", "Next", "Out");
        RecordedRun run = new RecordedRun(model.build(), 40);
        assertEquals("3@7", run.jobs(Transition.Kind.PREEMPTED, "Desk"));
        assertEquals("1@5 2@6 4@10 3@17", run.jobs(Transition.Kind.COMPLETED, "Desk"));
        assertEquals("1@5 2@15 4@25 3@35", run.admitted("Next"));
    }

    @Test
    void twoPlacesThatComeFreeAtOnceGoToTheTwoLongestBlocked() {
        ScenarioBuilder model = new ScenarioBuilder()
                .source("Filler", times(1, 0))
                .station("Full", BLOCKS, 2, fixed(9))
                .sink("Out")
                .path("Filler", "Full", "Out");
        double[] services = {5, 3, 4};
        for (int line = 0; line < services.length; line++) {
            model.source("In" + line, times(2))
                    .station("S" + line, Queue.DEFAULT, 1, fixed(services[line]))
                    .path("In" + line, "S" + line, "Full");
        }
        assertEquals("1@1 2@1 4@10 5@10 3@19", new RecordedRun(model.build(), 30).admitted("Full"));
    }

    @Test
    void aJobThatGivesUpAndComesBackMakesNewVisitsAndKeepsItsAge() {
        // Job 2 waits from 2 to 3 and from 4.5 to 5.5, and is served from 7 to 12.
        ScenarioBuilder model = new ScenarioBuilder()
                .source("In", times(1, 1))
                .station("Desk", Queue.DEFAULT.withPatience(fixed(1)), 1, fixed(5))
                .station("Away", Queue.DEFAULT, Node.UNLIMITED, fixed(1.5))
                .sink("Out")
                .path("In", "Desk", "Out")
                .link("Desk", "Away", Link.Trigger.ABANDON)
                .path("Away", "Desk");
        RecordedRun run = new RecordedRun(model.build(), 20);
        assertEquals("1@1 2@2 2@4.5 2@7", run.admitted("Desk"));
        assertEquals(2 / 4.0, run.value("Desk", Measure.ABANDON_PROBABILITY));
        assertEquals(2 / 4.0, run.value("Desk", Measure.WAITING_TIME));
        assertEquals(0, run.value(MeasureKey.ofNetwork(Measure.LOSS_PROBABILITY)));
        assertEquals((5 + 10) / 2.0, run.value(MeasureKey.ofNetwork(Measure.RESPONSE_TIME)));
    }

    @Test
    void eachVisitOfAJobCountsOnItsOwn() {
        ScenarioBuilder model = new ScenarioBuilder()
                .openClass("First", 1)
                .openClass("Again", 1)
                .source("In", "First", times(1, 1))
                .station("Desk", Queue.DEFAULT, 1, fixed(2), fixed(2))
                .sink("Out")
                .path("In", "Desk")
                .path("Desk", "Desk")
                .onlyFor("First")
                .becomes("Again")
                .path("Desk", "Out")
                .onlyFor("Again");
        RecordedRun run = new RecordedRun(model.build(), 20);
        assertEquals("1@1 2@3 1@5 2@7", run.started("Desk"));
        assertEquals((0 + 1 + 2 + 2) / 4.0, run.value("Desk", Measure.WAITING_TIME));
        assertEquals((2 + 3 + 4 + 4) / 4.0, run.value("Desk", Measure.RESPONSE_TIME));
        assertEquals((6 + 7) / 2.0, run.value(MeasureKey.ofNetwork(Measure.RESPONSE_TIME)));
    }
}
