package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Transition.Kind;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;

/** Longest first, by mean, by weight, and these within priorities, against paths worked out on paper. */
class WeightedDisciplineTest {
    private static ScenarioBuilder twoClasses() {
        return new ScenarioBuilder().openClass("Other", 2).openClass("Urgent", 1);
    }

    /** The jobs that are there at time zero are numbered by class. */
    private static ScenarioBuilder loaded(
            Queue queue, int servers, Map<Integer, Integer> initial, Distribution other, Distribution urgent) {
        ScenarioBuilder builder = twoClasses();
        return builder.node(new Station("Desk", Routing.RANDOM, queue, List.of(builder.group(servers, other, urgent)))
                        .withInitial(initial))
                .sink("Out")
                .path("Desk", "Out");
    }

    private static String starts(Queue queue) {
        return new RecordedRun(
                        loaded(queue, 1, Map.of(0, 2, 1, 2), times(2, 1), times(4, 3))
                                .build(),
                        50)
                .started("Desk");
    }

    /** Two other jobs of work 2 and weight 1, and an urgent one of work 3 and weight 3. */
    private static RecordedRun shared(Queue queue, int servers) {
        Queue weighted = queue.withRules(Map.of(1, new Queue.ClassRules(WhenFull.DROP, Optional.empty(), 3)));
        return new RecordedRun(
                loaded(weighted, servers, Map.of(0, 2, 1, 1), fixed(2), fixed(3))
                        .build(),
                10);
    }

    private static Queue by(Discipline discipline) {
        return Queue.DEFAULT.withDiscipline(discipline, Preemption.NONE);
    }

    private static Queue within(Discipline discipline) {
        return Queue.DEFAULT.withPriorities(discipline, Preemption.NONE);
    }

    @Test
    void theLongestJobGoesFirst() {
        assertEquals("3@0 4@4 1@7 2@9", starts(by(Discipline.LJF)));
    }

    @Test
    void theMeanOfItsClassPlacesAJobWhateverItDraws() {
        // The traces end with the same very long time, so the means differ as 2 + 1 and 4 + 3 do.
        assertEquals("1@0 2@2 3@3 4@7", starts(by(Discipline.SEPT)));
        assertEquals("3@0 4@4 1@7 2@9", starts(by(Discipline.LEPT)));
    }

    @Test
    void equalPrioritiesFollowTheirOwnDiscipline() {
        assertEquals("4@0 3@3 2@7 1@8", starts(within(Discipline.SJF)));
        assertEquals("4@0 3@4 2@7 1@9", starts(within(Discipline.LCFS)));
        assertEquals("3@0 4@4 1@7 2@9", starts(within(Discipline.SEPT)));
    }

    @Test
    void onlyRemainingTimeAndLastComeDisplaceAnEqual() {
        assertEquals("3@3 2@7 1@8", departures(within(Discipline.SRPT)));
        assertEquals("3@3 2@7 1@8", departures(Queue.DEFAULT.withPriorities(Discipline.LCFS, Preemption.RESUME)));
        assertEquals("2@6 3@7 1@8", departures(Queue.DEFAULT.withPriorities(Discipline.SJF, Preemption.RESUME)));
    }

    private static String departures(Queue queue) {
        return new RecordedRun(
                        loaded(queue, 1, Map.of(0, 1), fixed(2), times(5, 1))
                                .source("In", "Urgent", times(1, 1))
                                .path("In", "Desk")
                                .build(),
                        50)
                .departed("Desk");
    }

    @Test
    void aWeightBelongsToEachJobOrToTheWholeClass() {
        assertEquals("3@5 1@7 2@7", shared(by(Discipline.DPS), 1).departed("Desk"));
        assertEquals("3@4 1@7 2@7", shared(by(Discipline.GPS), 1).departed("Desk"));
    }

    @Test
    void whatAHeavyJobCannotUseGoesToTheOthers() {
        RecordedRun run = shared(by(Discipline.DPS), 2);
        assertEquals("3@3 1@3.5 2@3.5", run.departed("Desk"));
        assertEquals(
                3.0 / 20, run.value(MeasureKey.of("Desk", Measure.UTILIZATION).forClass("Urgent")), 1e-12);
        assertEquals(7.0 / 20, run.value("Desk", Measure.UTILIZATION), 1e-12);
    }

    @Test
    void sharingServesTheUrgentFirst() {
        assertEquals("3@3 1@7 2@7", shared(within(Discipline.PS), 1).departed("Desk"));
        assertEquals("3@3 1@3.5 2@3.5", shared(within(Discipline.GPS), 2).departed("Desk"));
    }

    @Test
    void aClassCanHaveItsOwnPatience() {
        Queue queue = Queue.DEFAULT.withRules(Map.of(1, new Queue.ClassRules(WhenFull.DROP, Optional.of(fixed(3)), 1)));
        RecordedRun run = new RecordedRun(
                loaded(queue, 1, Map.of(0, 2, 1, 1), fixed(5), fixed(1)).build(), 50);
        assertEquals("3@3", run.jobs(Kind.ABANDONED, "Desk"));
        assertEquals("1@5 2@10", run.departed("Desk"));
    }

    @Test
    void oneClassIsBlockedWhereAnotherIsDropped() {
        Queue queue = Queue.DEFAULT
                .withCapacity(0, WhenFull.DROP)
                .withRules(Map.of(1, new Queue.ClassRules(WhenFull.BLOCK, Optional.empty(), 1)));
        RecordedRun run = new RecordedRun(
                loaded(queue, 1, Map.of(0, 1), fixed(5), fixed(1))
                        .source("Urgents", "Urgent", times(1))
                        .source("Others", "Other", times(2))
                        .path("Urgents", "Desk")
                        .path("Others", "Desk")
                        .build(),
                50);
        assertEquals("1@0 2@5", run.admitted("Desk"));
        assertEquals("3@2", run.jobs(Kind.DROPPED, "Desk"));
    }
}
