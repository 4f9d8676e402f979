package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.theory.Models.assertDeclined;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.exp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Overload;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Shifts;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;

/** What goes beyond the classical network, against closed forms and chains that are small enough to solve by hand. */
class FeaturesTest {
    private static final MeasureKey PRESENT = atDesk(Measure.NUMBER_PRESENT);

    /** Poisson arrivals for one server of rate 1, both as changed. */
    private static ScenarioBuilder desk(
            double rate, Queue queue, UnaryOperator<ServerGroup> server, UnaryOperator<Station> station) {
        ScenarioBuilder builder = new ScenarioBuilder();
        return builder.source("In", exp(rate))
                .node(station.apply(
                        new Station("Desk", Routing.RANDOM, queue, List.of(server.apply(builder.group(1, exp(1)))))))
                .sink("Out")
                .path("In", "Desk", "Out");
    }

    private static ScenarioBuilder served(double rate, UnaryOperator<ServerGroup> server) {
        return desk(rate, Queue.DEFAULT, server, same -> same);
    }

    private static ScenarioBuilder speeding(double rate, Double... speeds) {
        return desk(rate, Queue.DEFAULT, same -> same, station -> station.withSpeeds(List.of(speeds)));
    }

    private static ScenarioBuilder balking(double rate, double chance) {
        return Models.desk(exp(rate), Queue.DEFAULT.withBalking(List.of(new Queue.Balk(0, 1, chance))), 1, exp(1));
    }

    private static ScenarioBuilder failing(double rate, Breakdowns.Fails fails) {
        return served(
                rate, group -> group.withBreakdowns(new Breakdowns(exp(0.25), exp(1), fails, Interruption.RESUME)));
    }

    private static ScenarioBuilder inShifts(double rate, Interruption atEnd) {
        return served(rate, group -> group.withShifts(new Shifts(List.of(2, 0), List.of(4.0, 12.0), atEnd)));
    }

    private static void assertChain(double expected, ScenarioBuilder model, MeasureKey key) {
        assertEquals(expected, Chains.value(Chains.solve(model), key), 1e-7, key.toString());
    }

    private static void assertBoth(double expected, ScenarioBuilder model, MeasureKey key) {
        assertExact(expected, model, key);
        assertChain(expected, model, key);
    }

    private static double load(ScenarioBuilder model) {
        return Stability.of(model.build()).stream()
                .mapToDouble(Overload::load)
                .findFirst()
                .orElse(0);
    }

    @Test
    void oneServerThatDoublesItsSpeedHoldsAsManyAsTwo() {
        assertBoth(4.0 / 3, speeding(1, 1.0, 2.0), PRESENT);
        assertBoth(2.0 / 3, speeding(1, 1.0, 2.0), atDesk(Measure.UTILIZATION));
    }

    @Test
    void speedsInAClosedNetwork() {
        // Two machines, with weights 1, 2 and 2/3 for 0, 1 and 2 at the desk.
        ScenarioBuilder shop = new ScenarioBuilder().closedClass("Machine", 1, 2, "Working");
        shop.station("Working", Queue.DEFAULT, Node.UNLIMITED, exp(1))
                .node(new Station("Desk", Routing.RANDOM, Queue.DEFAULT, List.of(shop.group(1, exp(1))))
                        .withSpeeds(List.of(1.0, 3.0))
                        .withInitial(Map.of(0, 1)))
                .path("Working", "Desk", "Working");
        assertBoth(10.0 / 11, shop, PRESENT);
        assertBoth(8.0 / 11, shop, atDesk(Measure.UTILIZATION));
        assertExact(12.0 / 11, shop, MeasureKey.ofNetwork(Measure.SYSTEM_THROUGHPUT));
        assertExact(11.0 / 6, shop, MeasureKey.ofNetwork(Measure.SYSTEM_RESPONSE_TIME));
        assertExact(5.0 / 6, shop, atDesk(Measure.RESIDENCE_TIME));
    }

    @Test
    void halfOfThoseWhoWouldWaitBalk() {
        // The weights are 1, 1, 1/2, 1/4 and so on.
        assertBoth(4.0 / 3, balking(1, 0.5), PRESENT);
        assertBoth(1.0 / 3, balking(1, 0.5), atDesk(Measure.LOSS_PROBABILITY));
        assertExact(1.0 / 3, balking(1, 0.5), MeasureKey.ofNetwork(Measure.DROP_RATE));
    }

    @Test
    void aRegionThatDropsIsAFiniteQueueAndOneThatHoldsBackChangesNoTotal() {
        ScenarioBuilder dropping = served(0.5, same -> same)
                .region("Pool", List.of("Desk"), 2, new Region.Limit(Node.UNLIMITED, Region.Excess.DROP, 1));
        assertChain(1.0 / 7, dropping, MeasureKey.of("Pool", Measure.LOSS_PROBABILITY));
        ScenarioBuilder waiting = served(0.5, same -> same)
                .region("Pool", List.of("Desk"), 2, new Region.Limit(Node.UNLIMITED, Region.Excess.WAIT, 1));
        assertChain(0.25, waiting, MeasureKey.of("Pool", Measure.NUMBER_WAITING));
        assertChain(2, waiting, MeasureKey.ofNetwork(Measure.RESPONSE_TIME));
        assertDeclined("Pool is a region", waiting, PRESENT);
    }

    @Test
    void aServiceThatTakesNoTimePassesAPoissonStreamOn() {
        ScenarioBuilder line = Models.tandem(exp(0.5), Queue.DEFAULT, new Constant(0), Queue.DEFAULT, exp(1));
        assertBoth(1, line, PRESENT);
        assertBoth(0, line, MeasureKey.of("First", Measure.DELAY_PROBABILITY));
    }

    @Test
    void initialJobsCountUpToAHorizonAndNotInTheLongRun() {
        UnaryOperator<Station> filled = station -> station.withInitial(Map.of(0, 1));
        assertBoth(1, desk(0.5, Queue.DEFAULT, same -> same, filled), PRESENT);
        // With one place, the chance of a busy server falls from 1 to 1/2 at the rate 2.
        MeasureKey left = atDesk(Measure.UNFINISHED);
        Solution solution = Theory.solveToHorizon(
                desk(1, Models.dropping(0), same -> same, filled).build(),
                List.of(left),
                0,
                1,
                Reach.QUICK,
                () -> false);
        assertEquals((1 + Math.exp(-2)) / 2, Chains.value(solution, left), 1e-9);
    }

    @Test
    void breakdownsWhileBusyLengthenTheServiceOfPollaczekKhinchine() {
        // With its repairs a service has the moments 5/4 and 2 (5/4)^2 + 2/4.
        assertChain(0.5 + 0.16 * 3.625 / (2 * 0.5), failing(0.4, Breakdowns.Fails.WHILE_BUSY), PRESENT);
        // White and Christie add the jobs that come during a repair of the idle server.
        assertChain(1.08 + 0.4 * 0.2, failing(0.4, Breakdowns.Fails.ALWAYS), PRESENT);
    }

    @Test
    void aTimeIsDrawnByTheLoadAtItsStart() {
        // A job that starts with another behind it takes no time, so of three only one is left.
        ScenarioBuilder model = desk(
                1,
                Models.dropping(2),
                group -> group.withLoadSteps(List.of(new ServerGroup.LoadStep(0, 2, new Constant(0)))),
                same -> same);
        // The weights are 1, 1, 1/2 and 1/2.
        assertChain(3.5 / 3, model, PRESENT);
    }

    @Test
    void discriminatorySharingAfterFayolleMitraniAndIasnogorodski() {
        Queue queue = Models.ordered(Discipline.DPS, Preemption.NONE)
                .withRules(Map.of(0, new Queue.ClassRules(WhenFull.DROP, Optional.empty(), 3)));
        double divisor = 3 * (1 - 0.2) + (1 - 0.3);
        assertChain(
                2 * (1 + 0.3 * (1 - 3) / divisor),
                Models.twoClasses(0.2, 0.3, queue, 1, exp(1), exp(1)),
                atDesk(Measure.RESPONSE_TIME).forClass("P1"));
    }

    @Test
    void theShorterMeanFirstIsCobhamsPriority() {
        ScenarioBuilder model =
                Models.twoClasses(0.2, 0.4, Models.ordered(Discipline.SEPT, Preemption.NONE), 1, exp(1), exp(2));
        assertChain((0.2 + 0.1) / (1 - 0.2), model, atDesk(Measure.WAITING_TIME).forClass("P2"));
    }

    @Test
    void aQuorumOfOneWaitsForTheFasterOfTwoTasks() {
        ScenarioBuilder model = new ScenarioBuilder().closedClass("Job", 1, 1, "Think");
        model.station("Think", Queue.DEFAULT, 1, exp(1))
                .node(new Fork("Split"))
                .station("Desk", Queue.DEFAULT, 1, exp(4))
                .station("Other", Queue.DEFAULT, 1, new Constant(0))
                .node(new Join("Merge", Routing.RANDOM, 1))
                .path("Think", "Split", "Desk", "Merge", "Think")
                .path("Split", "Other", "Merge");
        // The job is never held up, so its stragglers make an M/M/1 queue.
        assertChain(1.0 / 3, model, PRESENT);
        assertChain(1, model, MeasureKey.ofNetwork(Measure.NUMBER_PRESENT));
    }

    @Test
    void stabilityKnowsWhatChangesTheCapacity() {
        assertEquals(0, load(speeding(2, 1.0, 5.0)));
        assertEquals(1.6, load(speeding(0.8, 5.0, 0.5)), 1e-12);
        assertEquals(0, load(balking(1.9, 0.5)));
        assertEquals(1.5, load(balking(3, 0.5)), 1e-12);
        assertEquals(0, load(failing(0.79, Breakdowns.Fails.ALWAYS)));
        assertEquals(1.125, load(failing(0.9, Breakdowns.Fails.WHILE_BUSY)), 1e-12);
        assertEquals(1.2, load(inShifts(0.6, Interruption.RESUME)), 1e-12);
        // Overtime adds two services to the eight of a cycle.
        assertEquals(0, load(inShifts(0.6, Interruption.FINISH)));
        assertEquals(1.6, load(inShifts(1, Interruption.FINISH)), 1e-12);
        assertEquals(
                0, load(served(0.9, group -> group.withLoadSteps(List.of(new ServerGroup.LoadStep(0, 3, exp(2)))))));
        assertEquals(
                1.8,
                load(served(0.9, group -> group.withLoadSteps(List.of(new ServerGroup.LoadStep(0, 3, exp(0.5)))))),
                1e-12);
    }

    @Test
    void noChainIsBuiltForAFigureThatItCannotGive() {
        ScenarioBuilder model = Models.twoClasses(0.3, 0.3, Queue.DEFAULT, 1, exp(1), exp(1))
                .link("Desk", "Desk", 0.3)
                .onlyFor("P1")
                .becomes("P2");
        List<MeasureKey> keys =
                List.of(MeasureKey.ofNetwork(Measure.RESPONSE_TIME).forClass("P1"));
        // A chain would ask whether it is cancelled, and then throw.
        assertEquals(
                Map.of(),
                Theory.solve(model.build(), keys, Reach.FULL, () -> true).values());
    }

    @Test
    void shiftsAreNamedAndGiveNoFigure() {
        Solution solution = Theory.solve(inShifts(0.1, Interruption.FINISH).build(), List.of(PRESENT));
        assertEquals(Map.of(), solution.values());
        assertTrue(
                solution.declined().stream()
                        .anyMatch(declined -> declined.reason().contains("has shifts")),
                solution.toString());
    }
}
