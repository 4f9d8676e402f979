package org.queuewright.simulation;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.simulation.Runs.desk;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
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
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;

/** Steady-state runs against closed forms. Each comparison raises a false alarm with probability {@link Runs#RISK}. */
class FeatureFormulasTest {
    private static final Distribution UNIT = new Exponential(1);

    /** The interval must hold the exact value, and be narrow enough to have missed a wrong one. */
    private static void assertExact(ScenarioBuilder model, Map<MeasureKey, Double> exact) {
        MeasureKey[] keys = exact.keySet().stream()
                .sorted(Comparator.comparing(MeasureKey::toString))
                .toArray(MeasureKey[]::new);
        Sample sample = Runs.sample(Runs.steady(model.build(), 1, Runs.within(0.005), keys));
        for (int index = 0; index < keys.length; index++) {
            Interval interval = sample.guardedInterval(index, Runs.RISK);
            double value = exact.get(keys[index]);
            assertTrue(
                    Runs.covers(interval, value) && interval.high() - interval.low() < 0.1 * value,
                    keys[index] + " is " + value + ", not " + interval);
        }
    }

    private static ServerGroup servers(int count) {
        return new ScenarioBuilder().group(count, UNIT);
    }

    private static Station station(Queue queue, ServerGroup group) {
        return new Station("Desk", Routing.RANDOM, queue, List.of(group));
    }

    private static ScenarioBuilder fed(double rate, Station desk) {
        return new ScenarioBuilder()
                .source("In", new Exponential(rate))
                .node(desk)
                .sink("Out")
                .path("In", "Desk", "Out");
    }

    @Test
    void discouragedArrivalsLeaveAPoissonNumber() {
        List<Queue.Balk> balks = IntStream.range(1, 30)
                .mapToObj(present -> new Queue.Balk(0, present, present / (present + 1.0)))
                .toList();
        assertExact(
                fed(2, station(Queue.DEFAULT.withBalking(balks), servers(1))),
                Map.of(desk(Measure.NUMBER_PRESENT), 2.0, desk(Measure.DROP_RATE), 1 + Math.exp(-2)));
    }

    @ParameterizedTest
    @EnumSource(names = {"FCFS", "PS", "GPS"})
    void speedsOfOneTwoAndThreeAreThreeServers(Discipline discipline) {
        assertExact(
                fed(
                        1,
                        station(Queue.DEFAULT.withDiscipline(discipline, Preemption.NONE), servers(1))
                                .withSpeeds(List.of(1.0, 2.0, 3.0))),
                Map.of(desk(Measure.NUMBER_PRESENT), 1 + 1.0 / 22));
    }

    @Test
    void breakdownsAgreeWithAviItzhakAndNaor() {
        double arrivals = 0.3;
        double failures = 0.25;
        double repairs = 1;
        double both = failures + repairs;
        double always = arrivals * (both * both + failures) / (both * (repairs - arrivals * both));
        // Where only work wears, this is M/G/1 with the repairs as part of the service.
        double mean = both / repairs;
        double square = 2 * mean * mean + 2 * failures / (repairs * repairs);
        double whileBusy = arrivals * mean + arrivals * arrivals * square / (2 * (1 - arrivals * mean));
        for (Breakdowns.Fails fails : Breakdowns.Fails.values()) {
            Breakdowns breakdowns =
                    new Breakdowns(new Exponential(failures), new Exponential(repairs), fails, Interruption.RESUME);
            assertExact(
                    fed(arrivals, station(Queue.DEFAULT, servers(1).withBreakdowns(breakdowns))),
                    Map.of(
                            desk(Measure.NUMBER_PRESENT),
                            fails == Breakdowns.Fails.ALWAYS ? always : whileBusy,
                            desk(Measure.UTILIZATION),
                            arrivals));
        }
    }

    @Test
    void theUtilizationOfShiftsIsTheWorkOverTheTimeOnDuty() {
        Shifts shifts = new Shifts(List.of(3, 0, 1), List.of(2.0, 1.0, 1.0), Interruption.RESUME);
        assertExact(
                fed(1, station(Queue.DEFAULT, servers(1).withShifts(shifts))),
                Map.of(desk(Measure.UTILIZATION), 4.0 / 7));
    }

    @Test
    void discriminatorySharingAgreesWithFayolleMitraniAndIasnogorodski() {
        Queue queue = Queue.DEFAULT
                .withDiscipline(Discipline.DPS, Preemption.NONE)
                .withRules(Map.of(0, new Queue.ClassRules(WhenFull.DROP, Optional.empty(), 4)));
        ScenarioBuilder model = new ScenarioBuilder()
                .openClass("A", 1)
                .openClass("B", 1)
                .source("As", "A", new Exponential(0.2))
                .source("Bs", "B", new Exponential(0.6))
                .station("Desk", queue, 1, UNIT, new Exponential(2))
                .sink("Out")
                .path("As", "Desk", "Out")
                .path("Bs", "Desk");
        // The loads are 0.2 and 0.3, the rates 1 and 2, and the weights 4 and 1.
        double divisor = 1 * 4 * (1 - 0.2) + 2 * 1 * (1 - 0.3);
        assertExact(
                model,
                Map.of(
                        desk(Measure.RESPONSE_TIME).forClass("A"),
                        (1 + 1 * 0.3 * (1 - 4) / divisor) / 0.5,
                        desk(Measure.RESPONSE_TIME).forClass("B"),
                        (1 + 2 * 0.2 * (4 - 1) / divisor) / (2 * 0.5)));
    }

    @Test
    void aRegionAroundADelayIsErlangsLossOrDelaySystem() {
        Station delay = station(Queue.DEFAULT, servers(Node.UNLIMITED));
        assertExact(
                fed(1, delay)
                        .region("Pool", List.of("Desk"), 2, new Region.Limit(Node.UNLIMITED, Region.Excess.DROP, 1)),
                Map.of(
                        MeasureKey.of("Pool", Measure.LOSS_PROBABILITY),
                        0.2,
                        MeasureKey.ofNetwork(Measure.DROP_RATE),
                        0.2));
        assertExact(
                fed(1, delay)
                        .region("Pool", List.of("Desk"), 4, new Region.Limit(Node.UNLIMITED, Region.Excess.WAIT, 2)),
                Map.of(
                        MeasureKey.of("Pool", Measure.DELAY_PROBABILITY),
                        1.0 / 3,
                        MeasureKey.ofNetwork(Measure.RESPONSE_TIME),
                        4.0 / 3));
    }

    @Test
    void theBestOfThreeIsInTwoOfTheThreePairs() {
        ScenarioBuilder model = new ScenarioBuilder()
                .node(new Source(
                        "In",
                        Routing.of(Routing.Rule.SHORTEST_EXPECTED_RESPONSE).withChoices(2),
                        0,
                        UNIT,
                        Source.SINGLY))
                .sink("Out");
        for (int rate = 1; rate <= 3; rate++) {
            model.station("Rate " + rate, Queue.DEFAULT, Node.UNLIMITED, new Exponential(rate))
                    .path("In", "Rate " + rate, "Out");
        }
        assertExact(
                model,
                Map.of(
                        MeasureKey.of("Rate 3", Measure.THROUGHPUT),
                        2.0 / 3,
                        MeasureKey.of("Rate 2", Measure.THROUGHPUT),
                        1.0 / 3));
    }

    @Test
    void forksWaitForOrderStatistics() {
        MeasureKey response = MeasureKey.ofNetwork(Measure.RESPONSE_TIME);
        assertExact(forked(2).path("Fork", "Desk").tasks(new Constant(3)), Map.of(response, 1.0 / 3 + 1.0 / 2));
        // No task, one or two, and the longer of two takes 1.5.
        assertExact(
                forked(Node.UNLIMITED).link("Fork", "Desk", 0.5).link("Fork", "Desk", 0.5),
                Map.of(response, 0.5 + 0.25 * 1.5));
    }

    private static ScenarioBuilder forked(int quorum) {
        return new ScenarioBuilder()
                .source("In", UNIT)
                .node(new Fork("Fork"))
                .node(station(Queue.DEFAULT, servers(Node.UNLIMITED)))
                .node(new Join("Join", Routing.RANDOM, quorum))
                .sink("Out")
                .path("In", "Fork")
                .path("Desk", "Join", "Out");
    }

    @Test
    void aClosedClassHasTheCyclesOfTheMachineRepairModel() {
        // Two visits at rate 4 are one at rate 2, so 0, 1 and 2 jobs at the desk have the weights 1, 1 and 0.5.
        ScenarioBuilder model = new ScenarioBuilder()
                .closedClass("Users", 1, 2, "Think")
                .station("Think", Queue.DEFAULT, Node.UNLIMITED, UNIT)
                .station("Desk", Queue.DEFAULT, 1, new Exponential(4))
                .path("Think", "Desk", "Think")
                .link("Desk", "Desk", 0.5);
        assertExact(
                model,
                Map.of(
                        MeasureKey.ofNetwork(Measure.SYSTEM_THROUGHPUT),
                        1.2,
                        MeasureKey.ofNetwork(Measure.SYSTEM_RESPONSE_TIME),
                        2 / 1.2,
                        desk(Measure.RESIDENCE_TIME),
                        0.8 / 1.2));
    }

    @Test
    void residenceTimeAddsUpTheVisitsOfAnOpenJob() {
        assertExact(
                fed(0.2, station(Queue.DEFAULT, servers(1))).link("Desk", "Desk", 0.5),
                Map.of(
                        desk(Measure.RESIDENCE_TIME),
                        2 / 0.6,
                        MeasureKey.ofNetwork(Measure.SYSTEM_RESPONSE_TIME),
                        2 / 0.6));
    }
}
