package org.queuewright.simulation.internal.markov;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.ShortestLine;
import org.queuewright.simulation.internal.Streams;
import org.queuewright.simulation.internal.event.EventEngine;

/** The two engines share no rule of transition, so each checks the other. */
class MarkovEngineTest {

    private static final int REPLICATIONS = 30;
    /** For each measure; with fewer than 1,000 of them, a false alarm has a chance of 1 in 1,000. */
    private static final double RISK = 1e-6;

    private static final Queue SHORT = Queue.DEFAULT.withCapacity(2, WhenFull.DROP);

    private static Distribution rate(double rate) {
        return new Exponential(rate);
    }

    private static Scenario lines(int lines, Routing.Ties ties) {
        ScenarioBuilder builder = new ScenarioBuilder()
                .node(new Source(
                        "In", new Routing(Routing.Rule.SHORTEST_QUEUE, ties), 0, rate(0.95 * lines), Source.SINGLY))
                .sink("Out");
        IntStream.range(0, lines)
                .forEach(line -> builder.station("L" + line, SHORT, 1, rate(1)).path("In", "L" + line, "Out"));
        return builder.build();
    }

    static Stream<Scenario> scenarios() {
        return Stream.of(
                new ScenarioBuilder()
                        .source("In", rate(3))
                        .station("A", SHORT, 3, rate(1.5))
                        .station("B", SHORT, 1, rate(2))
                        .sink("Out")
                        .sink("Early")
                        .path("In", "A", "B", "Out")
                        .link("A", "A", 0.2)
                        .link("A", "Early", 0.1)
                        .link("B", "A", 0.3)
                        .build(),
                new ScenarioBuilder()
                        .closedClass("Users", 1, 6, "Think")
                        .station("Think", Queue.DEFAULT, Node.UNLIMITED, rate(1))
                        .station("Desk", Queue.DEFAULT, 2, rate(2))
                        .path("Think", "Desk", "Think")
                        .build(),
                new ScenarioBuilder()
                        .node(new SqnNode("Make", Routing.of(Routing.Rule.ALL), rate(3), 1, WhenFull.DROP))
                        .station("Paint", SHORT, 2, rate(2))
                        .sqnNode("Fit", rate(4), 2, WhenFull.DROP)
                        .sqnNode("Pack", rate(3), 3, WhenFull.DROP)
                        .path("Make", "Paint", "Fit", "Pack")
                        .path("Make", "Fit")
                        .path("Make", "Pack")
                        .build(),
                lines(3, Routing.Ties.FIRST),
                lines(3, Routing.Ties.RANDOM),
                lines(17, Routing.Ties.FIRST),
                lines(17, Routing.Ties.RANDOM));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("scenarios")
    void agreesWithTheEventEngine(Scenario scenario) {
        MarkovScope scope = new MarkovScope(scenario);
        assertEquals(Optional.empty(), scope.objection());
        // Losses among many lines are too rare for a t test.
        List<MeasureKey> keys = new MeasureCatalog(scenario)
                .keys(false, List.of()).stream()
                        .filter(key -> scope.gives(key)
                                && (scenario.nodes().size() < 10 || key.measure() != Measure.LOSS_PROBABILITY))
                        .toList();
        SummaryStatistics[] markov = sample(new MarkovEngine(scenario, keys), keys.size());
        SummaryStatistics[] event = sample(new EventEngine(scenario, keys), keys.size());
        double quantile = new TDistribution(REPLICATIONS - 1).inverseCumulativeProbability(1 - RISK / 2);
        for (int key = 0; key < keys.size(); key++) {
            double margin = quantile * Math.sqrt((markov[key].getVariance() + event[key].getVariance()) / REPLICATIONS);
            assertEquals(
                    event[key].getMean(),
                    markov[key].getMean(),
                    margin + 1e-9,
                    keys.get(key).toString());
        }
    }

    private static SummaryStatistics[] sample(Engine engine, int keys) {
        SummaryStatistics[] values =
                Stream.generate(SummaryStatistics::new).limit(keys).toArray(SummaryStatistics[]::new);
        for (int number = 0; number < REPLICATIONS; number++) {
            Replication run = engine.start(1, number);
            run.advance(100, Long.MAX_VALUE);
            run.startMeasuring();
            run.advance(4100, Long.MAX_VALUE);
            Observation observation = run.observe();
            IntStream.range(0, keys).forEach(key -> values[key].addValue(observation.value(key)));
        }
        return values;
    }

    @Test
    void aCellCountsAWholeBlockOfArrivalsWithoutOverflow() {
        int steps = Cell.BLOCK - 1;
        Cell cell = new Cell(0, 2, Cell.PLENTY);
        IntStream.rangeClosed(1, steps).forEach(step -> cell.enter(-1, step));
        cell.endBlock(steps);
        // Each step's change counts from the end of that step.
        assertEquals(steps * (steps - 1.0) / 2, cell.presentArea);
        assertEquals((steps - 2.0) * (steps - 3) / 2, cell.waitingArea);
        assertEquals(List.of((long) steps, steps - 2L, 0L), List.of(cell.offered, cell.delayed, cell.dropped));
        cell.restart();
        IntStream.rangeClosed(1, steps).forEach(step -> cell.leave(0, step));
        cell.endBlock(steps);
        assertEquals(steps * (steps + 1.0) / 2, cell.presentArea);
        assertEquals(steps, cell.served);
    }

    @Test
    void theAliasTableGivesEachValueItsShareOfAllRandomNumbers() {
        double[] weights = {5, 0.25, 1, 1.75, 8};
        AliasTable table = new AliasTable(new long[] {0, 1, 2, 3, 4}, weights);
        double[] shares = new double[weights.length];
        for (long step = 0; step < 1 << 12; step++) {
            shares[(int) table.draw(step << 52)] += 16.0 / (1 << 12);
        }
        assertArrayEquals(weights, shares);
    }

    /** Shares of less than a slot, of whole slots and a part, and too many moves for slots. False alarms: 3 in 10,000. */
    @ParameterizedTest
    @ValueSource(ints = {2, 200, 300})
    void movesAreDrawnInProportionToTheirRates(int size) {
        double[] rates =
                IntStream.range(0, size).mapToDouble(move -> 1 + 0.37 * move).toArray();
        MoveTable table = new MoveTable(IntStream.range(0, size)
                .mapToObj(cell -> new MoveTable.Move(cell, 0, 0, false, rates[cell]))
                .toList());
        long[] moves = new long[400_000 * MoveTable.AT_ONCE];
        table.draw(moves, new Streams(1, 0).of("moves"));
        long[] counts = new long[size];
        for (long move : moves) {
            counts[MoveTable.cellOf(move)]++;
        }
        assertTrue(new ChiSquareTest().chiSquareTest(rates, counts) > 1e-4);
    }

    @Test
    void theShortestOfManyLinesIsTheOneThatAScanFinds() {
        Random random = new Random(1);
        int[] lengths = new int[37];
        ShortestLine lines = new ShortestLine(lengths.length);
        for (int change = 0; change < 2000; change++) {
            int line = random.nextInt(lengths.length);
            lengths[line] = 1 + random.nextInt(12);
            lines.set(line, lengths[line]);
            int least = Arrays.stream(lengths).min().orElseThrow();
            assertArrayEquals(
                    IntStream.range(0, lengths.length)
                            .filter(each -> lengths[each] == least)
                            .toArray(),
                    IntStream.range(0, lines.ties()).map(lines::get).toArray());
        }
    }

    @Test
    void aChainThatMostlyIdlesIsLeftToTheEventEngine() {
        for (double service : new double[] {2, 100}) {
            Scenario scenario = new ScenarioBuilder()
                    .source("In", rate(1))
                    .station("A", Queue.DEFAULT, 1, rate(service))
                    .sink("Out")
                    .path("In", "A", "Out")
                    .build();
            assertEquals(service == 2, new MarkovEngine(scenario, List.of()).isWorthwhile());
        }
    }
}
