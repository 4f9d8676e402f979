package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.core.measure.Measure.DELAY_PROBABILITY;
import static org.queuewright.core.measure.Measure.LOSS_PROBABILITY;
import static org.queuewright.core.measure.Measure.NUMBER_PRESENT;
import static org.queuewright.core.measure.Measure.NUMBER_WAITING;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME;
import static org.queuewright.core.measure.Measure.STATE_PROBABILITY;
import static org.queuewright.core.measure.Measure.THROUGHPUT;
import static org.queuewright.core.measure.Measure.UTILIZATION;
import static org.queuewright.core.measure.Measure.WAITING_TIME;
import static org.queuewright.core.measure.Measure.WAIT_AT_MOST;
import static org.queuewright.theory.Models.assertDeclined;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exact;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.repairShop;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Uniform;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.network.ClosedNetwork;

/** The convolution against birth-death sums, mean value analysis and the open formulas. */
class ClosedNetworkTest {
    private static final Queue SHARED = ordered(Discipline.PS, Preemption.NONE);
    private static final Queue STACK = ordered(Discipline.LCFS, Preemption.RESUME);

    @ParameterizedTest
    @CsvSource({"6, 2, 0.5", "1, 1, 2", "300, 40, 0.15", "100000, 10000, 0.11", "1000000, 1, 1e-6"})
    void machineRepairIsABirthDeathChain(int machines, int servers, double failureRate) {
        ScenarioBuilder shop = repairShop(machines, new Uniform(0, 2 / failureRate), Queue.DEFAULT, servers, exp(1));
        double[] down = finiteSource(machines, servers, machines, failureRate);
        double failing = mean(down, count -> (machines - count) * failureRate);
        List<MeasureKey> keys = List.of(
                atDesk(THROUGHPUT),
                atDesk(NUMBER_WAITING),
                atDesk(DELAY_PROBABILITY),
                atDesk(STATE_PROBABILITY).at(servers));
        double[] expected = {
            failing,
            mean(down, count -> Math.max(0, count - servers)),
            mean(down, count -> count < servers ? 0 : (machines - count) * failureRate) / failing
        };
        Map<MeasureKey, TheoryValue> found =
                Solvers.solve(List.of(new ClosedNetwork()), shop.build(), keys).values();
        for (int index = 0; index < expected.length; index++) {
            assertEquals(expected[index], found.get(keys.get(index)).value(), 1e-8 * expected[index]);
        }
        if (machines > servers) {
            assertEquals(down[servers], found.get(keys.get(3)).value(), 1e-8 * down[servers]);
        }
    }

    @Test
    void engsetLosesWhatOneSourceFewerWouldSee() {
        ScenarioBuilder lines = repairShop(10, exp(0.3), dropping(0), 4, new Constant(1))
                .link("Desk", "Working", Link.Trigger.OVERFLOW);
        assertExact(finiteSource(9, 4, 4, 0.3)[4], lines, atDesk(LOSS_PROBABILITY));
        assertExact(
                finiteSource(10, 4, 4, 0.3)[4], lines, atDesk(STATE_PROBABILITY).at(4));
        assertExact(
                finiteSource(10, 4, 4, 0.3)[3],
                lines,
                MeasureKey.of("Working", STATE_PROBABILITY).at(7));
        ScenarioBuilder held =
                repairShop(10, exp(0.3), dropping(2), 2, exp(1)).link("Desk", "Working", Link.Trigger.OVERFLOW);
        assertExact(mean(finiteSource(10, 2, 4, 0.3), count -> Math.max(0, count - 2)), held, atDesk(NUMBER_WAITING));
    }

    @Test
    void aMachineWaitsForTheOneRepairAhead() {
        // The other machine is down with probability 1/3 when it is alone.
        assertExact(
                1 - Math.exp(-2 * 0.4) / 3,
                repairShop(2, exp(1), Queue.DEFAULT, 1, exp(2)),
                atDesk(WAIT_AT_MOST).at(0.4));
    }

    @Test
    void aRingOfSingleServersAgreesWithMeanValueAnalysis() {
        int stations = 200;
        ScenarioBuilder ring = new ScenarioBuilder().closedClass("Job", 1, 1000, "S0");
        double[] service =
                IntStream.range(0, stations).mapToDouble(i -> 100 + i % 7).toArray();
        IntStream.range(0, stations).forEach(i -> ring.station("S" + i, Queue.DEFAULT, 1, exp(1 / service[i])));
        IntStream.range(0, stations).forEach(i -> ring.path("S" + i, "S" + (i + 1) % stations));
        double[] present = new double[stations];
        for (int jobs = 1; jobs <= 1000; jobs++) {
            Arrays.setAll(present, i -> service[i] * (1 + present[i]));
            double rate = jobs / DoubleStream.of(present).sum();
            Arrays.setAll(present, i -> rate * present[i]);
        }
        assertExact(present[13], ring, MeasureKey.of("S13", NUMBER_PRESENT));
    }

    @Test
    void aSaturatedServerIsAPoissonSourceForManyServers() {
        ScenarioBuilder loop = new ScenarioBuilder()
                .closedClass("Job", 1, 3000, "Tap")
                .station("Tap", Queue.DEFAULT, 1, exp(180))
                .station("Desk", Queue.DEFAULT, 200, exp(1))
                .station("More", Queue.DEFAULT, 100, exp(2))
                .path("Tap", "Desk", "More", "Tap");
        for (Measure measure : List.of(WAITING_TIME, DELAY_PROBABILITY, UTILIZATION)) {
            assertExact(exact(desk(exp(180), Queue.DEFAULT, 200, exp(1)), atDesk(measure)), loop, atDesk(measure));
        }
    }

    @Test
    void aMixedStationAgreesWithTheSumOverItsStates() {
        ScenarioBuilder mixed = new ScenarioBuilder()
                .openClass("Open", 1)
                .closedClass("Closed", 1, 4, "Think")
                .source("In", exp(1.8))
                .station("Think", Queue.DEFAULT, Node.UNLIMITED, exp(0.25))
                .station("Desk", Queue.DEFAULT, 3, exp(1))
                .station("Last", Queue.DEFAULT, 1, new Constant(0.5))
                .sink("Out")
                .path("In", "Desk", "Last")
                .onlyFor("Open")
                .path("Last", "Out")
                .path("Think", "Desk", "Think")
                .onlyFor("Closed");
        double total = 0;
        double open = 0;
        double crowded = 0;
        double empty = 1;
        for (int closed = 0; closed <= 4; closed++) {
            double weight = empty;
            for (int others = 0; others < 400; others++) {
                total += weight;
                open += weight * others;
                crowded += closed + others >= 3 ? weight : 0;
                weight *= 1.8 * (closed + others + 1) / (others + 1) / Math.min(3, closed + others + 1);
            }
            empty *= (4 - closed) * 0.25 / Math.min(3, closed + 1);
        }
        assertExact(open / total, mixed, atDesk(NUMBER_PRESENT).forClass("Open"));
        assertExact(crowded / total, mixed, atDesk(DELAY_PROBABILITY).forClass("Open"));
        assertExact(open / total / 1.8 + 2.75, mixed, MeasureKey.ofNetwork(RESPONSE_TIME));
    }

    @Test
    void aChangeOfClassOnlyAddsUpTheDemands() {
        ScenarioBuilder twice = new ScenarioBuilder()
                .closedClass("First", 1, 3, "Working")
                .closedClass("Second", 1, 2, "Desk")
                .station("Working", Queue.DEFAULT, Node.UNLIMITED, exp(0.2))
                .station("Desk", SHARED, 2, new Constant(0.5), exp(1 / 1.5))
                .path("Working", "Desk", "Desk")
                .onlyFor("First")
                .becomes("Second")
                .path("Desk", "Working")
                .onlyFor("Second")
                .becomes("First");
        double present = mean(finiteSource(5, 2, 5, 0.4), count -> count);
        assertExact(0.75 * present, twice, atDesk(NUMBER_PRESENT).forClass("Second"));
    }

    @Test
    void networksThatRememberTheirStartAreDeclined() {
        assertDeclined("in step", repairShop(3, new Constant(2), SHARED, 1, new Constant(1)), atDesk(NUMBER_PRESENT));
        ScenarioBuilder stacks = new ScenarioBuilder()
                .closedClass("A", 1, 1, "Desk")
                .closedClass("B", 1, 2, "Desk")
                .station("Desk", STACK, 1, exp(1))
                .station("Other", STACK, 1, exp(2))
                .path("Desk", "Other", "Desk");
        Solution solution =
                Solvers.solve(List.of(new ClosedNetwork()), stacks.build(), List.of(atDesk(NUMBER_PRESENT)));
        assertEquals(Map.of(), solution.values());
        assertTrue(solution.declined().get(0).reason().contains("keep their order"));
    }

    @Test
    void takingTurnsNeedsExponentialService() {
        assertDeclined(
                "not exponential", repairShop(3, exp(1), Queue.DEFAULT, 1, new Uniform(0, 1)), atDesk(WAITING_TIME));
    }

    @Test
    void anApproximatedNetworkKeepsItsPopulationAndItsDelays() {
        ScenarioBuilder shop = repairShop(3, exp(0.25), Queue.DEFAULT, 1, new Uniform(0, 1));
        assertExact(3, shop, MeasureKey.ofNetwork(Measure.NUMBER_PRESENT));
        assertExact(4, shop, MeasureKey.of("Working", Measure.RESPONSE_TIME));
        assertDeclined("product form", shop, MeasureKey.of("Working", Measure.THROUGHPUT));
    }

    private static double[] finiteSource(int sources, int servers, int room, double rate) {
        IntToDoubleFunction up = count -> (sources - count) * rate / Math.min(count + 1, servers);
        int mode = IntStream.range(0, room)
                .filter(count -> up.applyAsDouble(count) < 1)
                .findFirst()
                .orElse(room);
        double[] weights = new double[room + 1];
        weights[mode] = 1;
        IntStream.range(mode, room).forEach(count -> weights[count + 1] = weights[count] * up.applyAsDouble(count));
        for (int count = mode - 1; count >= 0; count--) {
            weights[count] = weights[count + 1] / up.applyAsDouble(count);
        }
        double total = DoubleStream.of(weights).sum();
        return DoubleStream.of(weights).map(weight -> weight / total).toArray();
    }

    private static double mean(double[] probabilities, IntToDoubleFunction value) {
        return IntStream.range(0, probabilities.length)
                .mapToDouble(count -> probabilities[count] * value.applyAsDouble(count))
                .sum();
    }
}
