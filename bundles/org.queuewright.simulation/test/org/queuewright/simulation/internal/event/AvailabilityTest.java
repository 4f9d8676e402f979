package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.Transition.Kind;
import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Shifts;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;

/** Shifts, breakdowns, balking and service that depends on load, against paths worked out on paper. */
class AvailabilityTest {
    private static ServerGroup servers(int count, Distribution service) {
        return new ScenarioBuilder().group(count, service);
    }

    private static Station desk(Queue queue, ServerGroup group) {
        return new Station("Desk", Routing.RANDOM, queue, List.of(group));
    }

    private static RecordedRun run(Distribution gaps, Station desk) {
        return new RecordedRun(
                new ScenarioBuilder()
                        .source("In", gaps)
                        .node(desk)
                        .sink("Out")
                        .path("In", "Desk", "Out")
                        .build(),
                50);
    }

    /** The first shift lasts 4 and the second 6. */
    private static ServerGroup shifts(int first, int second, Interruption atEnd, Distribution service) {
        return servers(1, service).withShifts(new Shifts(List.of(first, second), List.of(4.0, 6.0), atEnd));
    }

    /** It works for 3 and is repaired in 2. */
    private static RecordedRun failing(
            Breakdowns.Fails fails, Interruption atFailure, Distribution gaps, Distribution service) {
        return run(
                gaps,
                desk(
                        Queue.DEFAULT,
                        servers(1, service).withBreakdowns(new Breakdowns(fixed(3), fixed(2), fails, atFailure))));
    }

    @ParameterizedTest
    @CsvSource({"FINISH, 1@5", "RESUME, 1@11", "RESTART, 1@12", "RESAMPLE, 1@13"})
    void theJobInServiceAtTheEndOfAShiftFollowsTheRule(Interruption atEnd, String departure) {
        assertEquals(
                departure,
                run(times(3), desk(Queue.DEFAULT, shifts(1, 0, atEnd, times(2, 3))))
                        .departed("Desk"));
    }

    @Test
    void overtimeIsServerTimeAndStartsNoOtherJob() {
        RecordedRun run = run(times(3, 0.5), desk(Queue.DEFAULT, shifts(1, 0, Interruption.FINISH, fixed(2))));
        assertEquals("1@3 2@10", run.started("Desk"));
        assertEquals(4.0 / 21, run.value("Desk", Measure.UTILIZATION), 1e-12);
    }

    @Test
    void aServerThatNeverRestsHasAUtilizationOfOne() {
        Station desk =
                desk(Queue.DEFAULT, shifts(2, 0, Interruption.FINISH, fixed(3))).withInitial(Map.of(0, 100));
        assertEquals(1, run(times(), desk).value("Desk", Measure.UTILIZATION));
    }

    @Test
    void idleServersLeaveFirstAndThenTheLastToStart() {
        assertEquals(
                "1@2.5 2@7",
                run(times(1, 1), desk(Queue.DEFAULT, shifts(2, 1, Interruption.RESTART, times(1.5, 5))))
                        .departed("Desk"));
        assertEquals(
                "1@6 2@9",
                run(times(1, 1), desk(Queue.DEFAULT, shifts(2, 1, Interruption.RESUME, fixed(5))))
                        .departed("Desk"));
    }

    @Test
    void aServerOffDutyOffersNoPlace() {
        Queue none = Queue.DEFAULT.withCapacity(0, WhenFull.DROP);
        RecordedRun run = run(times(4, 6), desk(none, shifts(1, 0, Interruption.FINISH, fixed(1))));
        assertEquals("4 dropped 1, 10 admitted 2", run.stepsAt("Desk", Kind.DROPPED, Kind.ADMITTED));
        assertEquals(
                "1@10",
                run(times(5), desk(none.withCapacity(0, WhenFull.BLOCK), shifts(1, 0, Interruption.FINISH, fixed(1))))
                        .admitted("Desk"));
    }

    @ParameterizedTest
    @CsvSource({"RESUME, 1@6", "RESTART, 1@7", "RESAMPLE, 1@5.5"})
    void aFailureInterruptsTheJob(Interruption atFailure, String departure) {
        assertEquals(
                departure,
                failing(Breakdowns.Fails.ALWAYS, atFailure, times(2), times(2, 0.5))
                        .departed("Desk"));
    }

    @Test
    void anIdleServerFailsUnlessOnlyWorkWearsIt() {
        assertEquals(
                "1@5",
                failing(Breakdowns.Fails.ALWAYS, Interruption.RESUME, times(4), fixed(1))
                        .started("Desk"));
        // The first job uses 2 of the uptime and the second the rest, at 11.
        assertEquals(
                "1@6 2@14",
                failing(Breakdowns.Fails.WHILE_BUSY, Interruption.RESUME, times(4, 6), fixed(2))
                        .departed("Desk"));
    }

    @Test
    void aServiceThatEndsWithTheUptimeIsComplete() {
        RecordedRun run = failing(Breakdowns.Fails.WHILE_BUSY, Interruption.RESTART, times(1, 1), fixed(3));
        assertEquals("1@1 2@6", run.started("Desk"));
        assertEquals("1@4 2@9", run.departed("Desk"));
    }

    @Test
    void aServiceUnderWayFollowsTheSpeed() {
        List<Double> speeds = List.of(1.0, 2.0);
        assertEquals(
                "1@3.5 2@7.5",
                run(times(1, 1), desk(Queue.DEFAULT, servers(1, fixed(4))).withSpeeds(speeds))
                        .departed("Desk"));
        for (Discipline sharing : List.of(Discipline.PS, Discipline.DPS)) {
            assertEquals(
                    "1@5 2@6",
                    run(
                                    times(1, 1),
                                    desk(Queue.DEFAULT.withDiscipline(sharing, Preemption.NONE), servers(1, fixed(4)))
                                            .withSpeeds(speeds))
                            .departed("Desk"));
        }
    }

    @Test
    void aTimeThatIsDrawnByLoadStaysAsDrawn() {
        ServerGroup group = servers(1, fixed(4)).withLoadSteps(List.of(new ServerGroup.LoadStep(0, 2, fixed(1))));
        assertEquals(
                "1@5 2@6 3@10", run(times(1, 1, 1), desk(Queue.DEFAULT, group)).departed("Desk"));
    }

    @Test
    void arrivalsBalkButInitialJobsDoNot() {
        Station desk = desk(Queue.DEFAULT.withBalking(List.of(new Queue.Balk(0, 2, 1))), servers(1, fixed(2)))
                .withInitial(Map.of(0, 3));
        RecordedRun run = run(times(3, 1), desk);
        assertEquals("1@0 2@0 3@0 5@4", run.admitted("Desk"));
        assertEquals("4@3", run.jobs(Kind.DROPPED, "Desk"));
    }

    @Test
    void aJobOfNoDurationStillWaitsItsTurn() {
        assertEquals(
                "1@4 2@4",
                run(times(1, 1), desk(Queue.DEFAULT, servers(1, times(3, 0)))).departed("Desk"));
    }
}
