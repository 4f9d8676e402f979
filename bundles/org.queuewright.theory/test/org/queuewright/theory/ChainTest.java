package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.blocking;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.lines;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.repairShop;
import static org.queuewright.theory.Models.twoClasses;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.MarkovianArrivals;
import org.queuewright.core.distribution.PhaseType;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;

/** Small chains that are worked out here, and the cases that have no answer. */
class ChainTest {
    private static final MeasureKey PRESENT = atDesk(Measure.NUMBER_PRESENT);

    @Test
    void overflowCarriesWhatErlangBLoses() {
        Solution solution = Chains.solve(desk(exp(2), dropping(0), 1, exp(1))
                .station("Spare", dropping(0), 2, exp(1))
                .link("Desk", "Spare", Trigger.OVERFLOW)
                .path("Spare", "Out"));
        assertEquals(2.0 / 3, Chains.value(solution, atDesk(Measure.LOSS_PROBABILITY)), 1e-12);
        assertEquals(4.0 / 19, Chains.value(solution, MeasureKey.ofNetwork(Measure.LOSS_PROBABILITY)), 1e-12);
        assertEquals(1, Chains.value(solution, MeasureKey.ofNetwork(Measure.RESPONSE_TIME)), 1e-12);
    }

    @Test
    void theFirstFreeOfUnlikeServersIsTaken() {
        // Arrivals at 1, servers at 2 and 1: none, the first, the second and both are busy as 5 : 2 : 1 : 1.
        ScenarioBuilder model = new ScenarioBuilder().source("In", exp(1)).sink("Out");
        model.node(new Station(
                        "Desk", Routing.RANDOM, dropping(0), List.of(model.group(1, exp(2)), model.group(1, exp(1)))))
                .path("In", "Desk", "Out");
        assertEquals(1.0 / 9, Chains.value(Chains.solve(model), atDesk(Measure.LOSS_PROBABILITY)), 1e-12);
    }

    @Test
    void aBlockedSourcePauses() {
        // Idle, busy, and busy with the source paused are as 1 : 2 : 4.
        Solution solution = Chains.solve(desk(exp(2), blocking(0), 1, exp(1)));
        assertEquals(4.0 / 7, Chains.value(solution, MeasureKey.of("In", Measure.BLOCKED)), 1e-12);
        assertEquals(6.0 / 7, Chains.value(solution, MeasureKey.ofNetwork(Measure.NUMBER_PRESENT)), 1e-12);
    }

    @Test
    void turnsMakeErlangGaps() {
        Solution turns = Chains.solve(lines(Routing.Rule.ROUND_ROBIN, exp(1), 2, Queue.DEFAULT, exp(1)));
        double expected = Models.exact(desk(new Erlang(2, 2), Queue.DEFAULT, 1, exp(1)), PRESENT);
        assertEquals(expected, Chains.value(turns, MeasureKey.of("Line2", Measure.NUMBER_PRESENT)), 1e-8);
    }

    @Test
    void anInterruptedPoissonStreamIsHyperexponential() {
        // On at rate 3, switching off at 1 and on at 2: the gap is a walk from "on" to the first arrival.
        Distribution bursts =
                MarkovianArrivals.modulated(List.of(3.0, 0.0), List.of(List.of(0.0, 1.0), List.of(2.0, 0.0)));
        Distribution gap = new PhaseType(List.of(1.0, 0.0), List.of(List.of(-4.0, 1.0), List.of(2.0, -2.0)));
        double expected = Models.exact(desk(gap, Queue.DEFAULT, 1, exp(3)), PRESENT);
        assertEquals(expected, Chains.value(Chains.solve(desk(bursts, Queue.DEFAULT, 1, exp(3))), PRESENT), 1e-8);
    }

    @Test
    void aSlottedQueueWithConstantServiceHasTheDiscretePollaczekKhinchineWait() {
        Solution solution = Chains.solve(
                desk(new Geometric(0.2), Queue.DEFAULT, 1, new Constant(0.3)).slotted(0.1));
        assertEquals(0.1 * 0.2 * 3 * 2 / (2 * (1 - 0.6)), Chains.value(solution, atDesk(Measure.WAITING_TIME)), 1e-9);
    }

    @Test
    void aDelayFillsAsItsFormulaSays() {
        Solution solution = toHorizon(desk(exp(5), Queue.DEFAULT, Node.UNLIMITED, exp(1)), 0.5, 2);
        double mean = 5 * (1 - (Math.exp(-0.5) - Math.exp(-2)) / 1.5);
        assertEquals(mean, Chains.value(solution, PRESENT), 1e-8);
        assertEquals(1.5 * mean, Chains.value(solution, atDesk(Measure.SERVED)), 1e-8);
        assertEquals(5 * (1 - Math.exp(-2)), Chains.value(solution, atDesk(Measure.UNFINISHED)), 1e-8);
    }

    @Test
    void aLongHorizonStillShowsTheEmptyStart() {
        Solution solution = toHorizon(desk(exp(2), dropping(0), 1, exp(1)), 0, 1e6);
        assertEquals(2.0 / 3 * (1 - 1 / 3e6), Chains.value(solution, PRESENT), 1e-9);
    }

    @Test
    void anOverloadedQueueHasFiguresToAHorizon() {
        // It gains one job in a unit of time, and the server is idle for 1 / (2 - 1) in all.
        Solution solution = toHorizon(desk(exp(2), Queue.DEFAULT, 1, exp(1)), 0, 300);
        assertEquals(301, Chains.value(solution, atDesk(Measure.UNFINISHED)), 1e-4);
    }

    @Test
    void slotsAreCountedToTheHorizonInclusive() {
        // Jobs come at 2, 4 and 6, and each stays for one slot.
        Solution solution = toHorizon(
                desk(new Constant(2), Queue.DEFAULT, 1, new Constant(1)).slotted(1), 0, 6);
        assertEquals(3, Chains.value(solution, atDesk(Measure.OFFERED)), 1e-12);
        assertEquals(1, Chains.value(solution, atDesk(Measure.UNFINISHED)), 1e-12);
        assertEquals(2.0 / 6, Chains.value(solution, PRESENT), 1e-12);
    }

    @Test
    void findsCertainDeadlockAndNoOther() {
        assertEquals(
                Diagnosis.Kind.DEADLOCK,
                deadlock(Chains.assembly(3, WhenFull.BLOCK)).orElseThrow().kind());
        assertEquals(
                List.of("Desk"),
                deadlock(desk(exp(1), blocking(1), 1, exp(9)).link("Desk", "Desk", 0.001))
                        .orElseThrow()
                        .nodes());
        assertEquals(Optional.empty(), deadlock(Chains.assembly(3, WhenFull.DROP)));
        assertEquals(Optional.empty(), deadlock(repairShop(3, exp(1), blocking(0), 1, exp(1))));
        assertReason("Deadlock is certain", Chains.solve(Chains.assembly(3, WhenFull.BLOCK)));
    }

    @Test
    void saysWhyItDeclines() {
        assertReason("not made of exponential phases", Chains.solve(desk(exp(1), Queue.DEFAULT, 2, new Constant(1))));
        assertReason("more work than it can do", Chains.solve(desk(exp(1), Queue.DEFAULT, 1, exp(1))));
        assertReason("in step", Chains.solve(Chains.assembly(Node.UNLIMITED, WhenFull.DROP)));
        assertReason(
                "repeats the same service time",
                Chains.solve(twoClasses(0.1, 0.1, ordered(Discipline.PRIORITY, Preemption.RESTART), 1, exp(1))));
    }

    /** Four bins of U places have about (U + 2)^4 states. */
    @Test
    void aSurveyDeclinesAHopelessChainAndSparesOneOfTwoMillionStates() {
        assertReason("a sample of its states", Chains.solve(blockingLine(100)));
        Scenario large = blockingLine(36).build();
        AtomicInteger polls = new AtomicInteger();
        // Polls come once in a million operations, and the survey is over after 500 of them.
        assertThrows(
                CancellationException.class,
                () -> Theory.solve(large, Chains.keys(large), Reach.FULL, () -> polls.incrementAndGet() > 800));
    }

    private static ScenarioBuilder blockingLine(int places) {
        return Chains.machines(5, places, WhenFull.BLOCK).path("M0", "M1", "M2", "M3", "M4");
    }

    @Test
    void aQuickLookPointsToSolveAndAFullOneCanBeCancelled() {
        Scenario scenario = Chains.postOffice(Routing.Rule.SHORTEST_QUEUE).build();
        List<MeasureKey> keys = Chains.keys(scenario);
        assertReason("'qw solve' goes further", Theory.solve(scenario, keys));
        AtomicInteger polls = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> Theory.solve(scenario, keys, Reach.FULL, () -> polls.incrementAndGet() > 5));
    }

    private static Solution toHorizon(ScenarioBuilder model, double warmup, double horizon) {
        Scenario scenario = model.build();
        return Theory.solveToHorizon(
                scenario, new MeasureCatalog(scenario).keys(true, List.of()), warmup, horizon, Reach.FULL, () -> false);
    }

    private static Optional<Diagnosis> deadlock(ScenarioBuilder model) {
        return Theory.certainDeadlock(model.build(), Reach.FULL, () -> false);
    }

    private static void assertReason(String words, Solution solution) {
        assertTrue(
                solution.declined().stream()
                        .anyMatch(declined -> declined.reason().contains(words)),
                solution.declined().toString());
    }
}
