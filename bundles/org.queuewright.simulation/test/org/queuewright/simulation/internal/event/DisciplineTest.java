package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.queuewright.simulation.internal.event.InstantTest.desk;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.WhenFull;

/** Orders of service, preemption and patience, against traces worked out step by step. */
class DisciplineTest {

    private static RecordedRun twoClasses(
            Preemption preemption,
            int servers,
            Distribution urgentGaps,
            Distribution otherGaps,
            Distribution otherService) {
        Scenario scenario = new ScenarioBuilder()
                .openClass("Other", 2)
                .openClass("Urgent", 1)
                .source("Others", "Other", otherGaps)
                .source("Urgents", "Urgent", urgentGaps)
                .station(
                        "Desk",
                        Queue.DEFAULT.withDiscipline(Discipline.PRIORITY, preemption),
                        servers,
                        otherService,
                        fixed(2))
                .sink("Out")
                .path("Others", "Desk", "Out")
                .path("Urgents", "Desk")
                .build();
        return new RecordedRun(scenario, 50);
    }

    private static RecordedRun ordered(
            Discipline discipline, Preemption preemption, int servers, Distribution gaps, Distribution service) {
        return new RecordedRun(
                desk(gaps, Queue.DEFAULT.withDiscipline(discipline, preemption), servers, service)
                        .build(),
                50);
    }

    @Test
    void aFreeServerTakesTheUrgentJobThatArrivesAtThatInstant() {
        assertEquals(
                "1@1 3@5 2@7",
                twoClasses(Preemption.NONE, 1, times(5), times(1, 1), fixed(4)).started("Desk"));
    }

    @Test
    void withoutPreemptionAnUrgentJobWaits() {
        assertEquals(
                "1@6 2@8",
                twoClasses(Preemption.NONE, 1, times(2), times(1), times(5, 3)).departed("Desk"));
    }

    @Test
    void aDisplacedJobResumesRestartsOrDrawsAgain() {
        assertEquals(
                "2@4 1@8",
                twoClasses(Preemption.RESUME, 1, times(2), times(1), times(5, 3))
                        .departed("Desk"));
        assertEquals(
                "2@4 1@9",
                twoClasses(Preemption.RESTART, 1, times(2), times(1), times(5, 3))
                        .departed("Desk"));
        assertEquals(
                "2@4 1@7",
                twoClasses(Preemption.RESAMPLE, 1, times(2), times(1), times(5, 3))
                        .departed("Desk"));
    }

    @Test
    void theWaitOfADisplacedJobIncludesItsTimeBackInTheQueue() {
        RecordedRun run = twoClasses(Preemption.RESUME, 1, times(2, 3), times(1), fixed(5));
        assertEquals(4, run.value(MeasureKey.of("Desk", Measure.WAITING_TIME).forClass("Other")));
        assertEquals(
                4 / 50.0,
                run.value(MeasureKey.of("Desk", Measure.NUMBER_WAITING).forClass("Other")));
        assertEquals(
                0, run.value(MeasureKey.of("Desk", Measure.DELAY_PROBABILITY).forClass("Other")));
    }

    @Test
    void theVictimIsTheLastToStartAndReturnsToTheHeadOfItsClass() {
        RecordedRun run = twoClasses(Preemption.RESUME, 2, times(4), times(1, 1, 1), fixed(10));
        assertEquals("2@4", run.jobs(Transition.Kind.PREEMPTED, "Desk"));
        assertEquals("1@1 2@2 4@4 2@6 3@11", run.started("Desk"));
    }

    @Test
    void theVictimIsTheLeastUrgentEvenIfItStartedFirst() {
        Scenario scenario = new ScenarioBuilder()
                .openClass("A", 1)
                .openClass("B", 2)
                .openClass("C", 3)
                .source("InA", "A", times(3))
                .source("InB", "B", times(2))
                .source("InC", "C", times(1))
                .station(
                        "Desk",
                        Queue.DEFAULT
                                .withDiscipline(Discipline.PRIORITY, Preemption.RESUME)
                                .withCapacity(1, WhenFull.DROP),
                        2,
                        fixed(9))
                .sink("Out")
                .path("InA", "Desk", "Out")
                .path("InB", "Desk")
                .path("InC", "Desk")
                .build();
        RecordedRun run = new RecordedRun(scenario, 50);
        assertEquals("1@3", run.jobs(Transition.Kind.PREEMPTED, "Desk"));
        assertEquals("2@11 3@12 1@18", run.departed("Desk"));
    }

    @Test
    void lastComeIsServedFirst() {
        assertEquals(
                "1@4 3@7 2@10",
                ordered(Discipline.LCFS, Preemption.NONE, 1, times(1, 1, 1), fixed(3))
                        .departed("Desk"));
        assertEquals(
                "3@6 2@8 1@10",
                ordered(Discipline.LCFS, Preemption.RESUME, 1, times(1, 1, 1), fixed(3))
                        .departed("Desk"));
    }

    @Test
    void theShortestIsServedFirst() {
        assertEquals(
                "1@6 3@7 2@10",
                ordered(Discipline.SJF, Preemption.NONE, 1, times(1, 1, 1), times(5, 3, 1))
                        .departed("Desk"));
        assertEquals(
                "3@4 2@6 1@10",
                ordered(Discipline.SRPT, Preemption.NONE, 1, times(1, 1, 1), times(5, 3, 1))
                        .departed("Desk"));
    }

    @Test
    void sharersSlowEachOtherOnlyBeyondTheServers() {
        RecordedRun one = ordered(Discipline.PS, Preemption.NONE, 1, times(1, 1, 2), times(3, 1, 1));
        assertEquals("2@4 1@6 3@6", one.departed("Desk"));
        assertEquals(5 / 50.0, one.value("Desk", Measure.UTILIZATION), 1e-12);
        RecordedRun two = ordered(Discipline.PS, Preemption.NONE, 2, times(1, 1, 1), fixed(4));
        assertEquals("1@6 2@7 3@8", two.departed("Desk"));
        assertEquals(12 / 100.0, two.value("Desk", Measure.UTILIZATION), 1e-12);
    }

    @Test
    void randomOrderFavoursNobody() {
        Scenario scenario = new ScenarioBuilder()
                .node(new Source("In", Routing.RANDOM, 0, fixed(4), fixed(3)))
                .station("Desk", Queue.DEFAULT.withDiscipline(Discipline.RANDOM, Preemption.NONE), 1, fixed(1))
                .sink("Out")
                .path("In", "Desk", "Out")
                .build();
        long[] firsts = new long[3];
        new RecordedRun(scenario, 12_003)
                .visits.stream()
                        .filter(visit -> visit.waited() == 0)
                        .forEach(visit -> firsts[(int) (visit.job() % 3)]++);
        // False alarms: 1 in 10,000.
        assertFalse(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1}, firsts, 1e-4));
    }

    @Test
    void aJobThatGetsAServerAtItsDeadlineIsServed() {
        RecordedRun run = new RecordedRun(
                desk(times(1, 1, 1), Queue.DEFAULT.withPatience(fixed(2)), 1, fixed(3))
                        .build(),
                50);
        assertEquals(
                "1 started 1, 4 started 2, 5 abandoned 3",
                run.stepsAt("Desk", Transition.Kind.STARTED, Transition.Kind.ABANDONED));
        assertEquals(4 / 3.0, run.value("Desk", Measure.WAITING_TIME), 1e-12);
        assertEquals(1 / 3.0, run.value(MeasureKey.ofNetwork(Measure.LOSS_PROBABILITY)), 1e-12);
    }

    @Test
    void patienceEndsWithTheFirstService() {
        Queue queue =
                Queue.DEFAULT.withDiscipline(Discipline.LCFS, Preemption.RESUME).withPatience(fixed(1));
        assertEquals(
                "2@7 1@11",
                new RecordedRun(desk(times(1, 1), queue, 1, fixed(5)).build(), 50).departed("Desk"));
    }
}
