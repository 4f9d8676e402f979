package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Visit;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.simulation.internal.Replication;

/** The order of what happens at one instant, admission, the horizon and slots. */
class InstantTest {

    static final Queue NO_QUEUE = Queue.DEFAULT.withCapacity(0, WhenFull.DROP);

    /** In, Desk and Out in a row. */
    static ScenarioBuilder desk(Distribution gap, Queue queue, int servers, Distribution service) {
        return new ScenarioBuilder()
                .source("In", gap)
                .station("Desk", queue, servers, service)
                .sink("Out")
                .path("In", "Desk", "Out");
    }

    @Test
    void completionsComeFirstThenArrivalsThenServersChoose() {
        RecordedRun run = new RecordedRun(
                desk(fixed(1), Queue.DEFAULT.withCapacity(1, WhenFull.DROP), 1, fixed(3))
                        .build(),
                5);
        assertEquals(
                "1 admitted 1, 1 started 1, 2 admitted 2, 3 dropped 3, 4 completed 1, 4 departed 1, 4 admitted 4, 4 started 2, 5 dropped 5",
                run.stepsAt("Desk"));
        Map<Measure, Double> onPaper = new EnumMap<>(Measure.class);
        onPaper.putAll(Map.of(
                Measure.OFFERED,
                5.0,
                Measure.SERVED,
                1.0,
                Measure.DELAYED,
                2.0,
                Measure.DROPPED,
                2.0,
                Measure.UNFINISHED,
                2.0));
        onPaper.putAll(Map.of(
                Measure.MAX_WAITING,
                1.0,
                Measure.MAX_WAITING_AT,
                2.0,
                Measure.UTILIZATION,
                0.8,
                Measure.NUMBER_WAITING,
                0.6));
        onPaper.putAll(
                Map.of(Measure.NUMBER_PRESENT, 1.4, Measure.LOSS_PROBABILITY, 0.4, Measure.DELAY_PROBABILITY, 2 / 3.0));
        onPaper.putAll(Map.of(
                Measure.ARRIVAL_RATE,
                1.0,
                Measure.THROUGHPUT,
                0.2,
                Measure.WAITING_TIME,
                0.0,
                Measure.RESPONSE_TIME,
                3.0));
        onPaper.forEach((measure, value) -> assertEquals(value, run.value("Desk", measure), 1e-12, measure.key()));
    }

    @Test
    void aJobFromUpstreamSeesACompletionThatIsLaterInTheFile() {
        Scenario line = new ScenarioBuilder()
                .source("In", fixed(1))
                .station("A", NO_QUEUE, 1, fixed(1))
                .station("B", NO_QUEUE, 1, fixed(1))
                .sink("Out")
                .path("In", "A", "B", "Out")
                .build();
        assertEquals("1@2 2@3 3@4", new RecordedRun(line, 4).started("B"));
    }

    @Test
    void timesThatAreEqualOnPaperStayEqualForEver() {
        for (double[] gapAndService : new double[][] {{0.1, 0.3}, {1 / 3.0, 1}, {0.7e-6, 2.1e-6}, {1e9 / 7, 3e9 / 7}}) {
            double gap = gapAndService[0];
            // Three servers are just enough: any drift would drop a job.
            Scenario tight =
                    desk(fixed(gap), NO_QUEUE, 3, fixed(gapAndService[1])).build();
            Replication run = new EventEngine(
                            tight,
                            List.of(MeasureKey.of("Desk", Measure.DROPPED), MeasureKey.of("Desk", Measure.SERVED)))
                    .start(1, 0);
            run.advance(1e6 * gap, Long.MAX_VALUE);
            assertArrayEquals(new double[] {0, 1e6 - 3}, run.observe().numerators(), "gap " + gap);
        }
    }

    @Test
    void constantsAddUpExactlyAfterARandomTime() {
        Scenario race = new ScenarioBuilder()
                .source("In", new Exponential(1))
                .node(new Fork("Split"))
                .station("A", Queue.DEFAULT, Node.UNLIMITED, fixed(0.1))
                .station("B", Queue.DEFAULT, Node.UNLIMITED, fixed(0.2))
                .station("C", Queue.DEFAULT, Node.UNLIMITED, fixed(0.3))
                .node(new Join("Merge", Routing.RANDOM))
                .sink("Out")
                .path("In", "Split", "A", "B", "Merge", "Out")
                .path("Split", "C", "Merge")
                .build();
        assertEquals(0, new RecordedRun(race, 1000).value("Merge", Measure.RESPONSE_TIME));
    }

    @Test
    void arrivalsComeInTheFileOrderOfTheirSenders() {
        Scenario scenario = new ScenarioBuilder()
                .source("Early", times(2))
                .source("Feeder", times(1))
                .station("Before", Queue.DEFAULT, 1, fixed(1))
                .source("Late", times(2))
                .station("Desk", Queue.DEFAULT, 1, fixed(1))
                .sink("Out")
                .path("Late", "Desk", "Out")
                .path("Feeder", "Before", "Desk")
                .path("Early", "Desk")
                .build();
        assertEquals("2@2 1@3 3@4", new RecordedRun(scenario, 9).started("Desk"));
    }

    @Test
    void theFirstFreeServerInFileOrderIsTaken() {
        ScenarioBuilder builder = new ScenarioBuilder().source("In", times(1, 1, 1, 4));
        List<ServerGroup> slowFirst = List.of(builder.group(1, fixed(5)), builder.group(1, fixed(2)));
        builder.node(new Station("Desk", Routing.RANDOM, Queue.DEFAULT, slowFirst))
                .sink("Out")
                .path("In", "Desk", "Out");
        assertEquals("2@4 1@6 3@6 4@12", new RecordedRun(builder.build(), 20).departed("Desk"));
    }

    @Test
    void aGroupServesOnlyItsClasses() {
        ScenarioBuilder builder = new ScenarioBuilder()
                .openClass("A", 1)
                .openClass("B", 1)
                .source("InA", "A", times(1, 1))
                .source("InB", "B", times(3));
        ServerGroup onlyB = new ServerGroup(1, List.of(Optional.empty(), Optional.of(fixed(1))));
        builder.node(new Station("Desk", Routing.RANDOM, Queue.DEFAULT, List.of(onlyB, builder.group(1, fixed(5)))));
        builder.sink("Out").path("InA", "Desk", "Out").path("InB", "Desk");
        assertEquals("1@1 3@3 2@6", new RecordedRun(builder.build(), 20).started("Desk"));
    }

    @Test
    void withZeroServersJobsWait() {
        RecordedRun run = new RecordedRun(
                desk(fixed(1), Queue.DEFAULT.withCapacity(2, WhenFull.DROP), 0, fixed(1))
                        .build(),
                3);
        assertEquals("1 admitted 1, 2 admitted 2, 3 dropped 3", run.stepsAt("Desk"));
        assertTrue(Double.isNaN(run.value("Desk", Measure.WAITING_TIME)));
    }

    @Test
    void anEventAtTheHorizonHappensAndTheRestAreUnfinished() {
        RecordedRun run =
                new RecordedRun(desk(fixed(0.1), Queue.DEFAULT, 1, fixed(0.2)).build(), 0.3);
        assertEquals(
                List.of(
                        new Visit(1, "", "Desk", 0.1, OptionalDouble.of(0.1), 0.3, 0, Visit.Outcome.SERVED),
                        new Visit(2, "", "Desk", 0.2, OptionalDouble.of(0.3), 0.3, 0.1, Visit.Outcome.UNFINISHED),
                        new Visit(3, "", "Desk", 0.3, OptionalDouble.empty(), 0.3, 0, Visit.Outcome.UNFINISHED)),
                run.visits);
        assertEquals(2, run.value(MeasureKey.ofNetwork(Measure.UNFINISHED)));
    }

    @Test
    void aWarmUpIsNotMeasured() {
        List<MeasureKey> keys =
                List.of(MeasureKey.of("Desk", Measure.UTILIZATION), MeasureKey.of("Desk", Measure.OFFERED));
        Replication run =
                new EventEngine(desk(times(1, 4), Queue.DEFAULT, 1, fixed(2)).build(), keys).start(1, 0);
        run.advance(2, Long.MAX_VALUE);
        run.startMeasuring();
        run.advance(6, Long.MAX_VALUE);
        assertEquals(0.5, run.observe().value(0));
        assertEquals(1, run.observe().value(1));
        assertEquals(3, run.presentAreas()[1]);
    }

    @Test
    void slottedTimesAreRoundedUpToOneSlotAtLeast() {
        Scenario slotted = desk(times(0.01, 0.3, 0.31), Queue.DEFAULT, 3, times(0, 0.2, 0.25))
                .slotted(0.1)
                .build();
        RecordedRun run = new RecordedRun(slotted, 5);
        assertEquals("1@0.1 2@0.4 3@0.8", run.started("Desk"));
        assertEquals("1@0.2 2@0.6 3@1.1", run.departed("Desk"));
    }

    @Test
    void aGeometricGapCountsSlots() {
        Scenario everySlot = desk(new Geometric(1), Queue.DEFAULT, 1, fixed(0.25))
                .slotted(0.25)
                .build();
        assertEquals("1@0.25 2@0.5 3@0.75", new RecordedRun(everySlot, 0.9).admitted("Desk"));
    }

    @Test
    void theServiceLevelCountsLostJobsAsMisses() {
        // The first job is served from 1 to 5. The second gives up at 4, the third is dropped, the fourth waits 0.5.
        Queue queue = Queue.DEFAULT.withCapacity(1, WhenFull.DROP).withPatience(fixed(2));
        RecordedRun run = new RecordedRun(
                desk(times(1, 1, 1, 1.5), queue, 1, fixed(4)).build(),
                20,
                MeasureRequest.parse("serviceLevel(0.25), serviceLevel(3), waitAtMost(3)")
                        .toArray(MeasureRequest[]::new));
        MeasureKey level = MeasureKey.of("Desk", Measure.SERVICE_LEVEL);
        assertEquals(0.25, run.value(level.at(0.25)));
        assertEquals(0.5, run.value(level.at(3)));
        assertEquals(1, run.value(MeasureKey.of("Desk", Measure.WAIT_AT_MOST).at(3)));
    }

    @Test
    void measuresOnRequestAreWeightedByTimeOrByVisit() {
        MeasureRequest[] requests = MeasureRequest.parse(
                        "stateProbability(0..3), waitAtMost(1), waitingTimePercentile(90)")
                .toArray(MeasureRequest[]::new);
        // Arrivals at 1, 2 and 3 wait 0, 1 and 2, and leave at 3, 5 and 7.
        RecordedRun run =
                new RecordedRun(desk(times(1, 1, 1), Queue.DEFAULT, 1, fixed(2)).build(), 10, requests);
        double[] shares = IntStream.range(0, 4)
                .mapToDouble(n -> run.value(
                        MeasureKey.of("Desk", Measure.STATE_PROBABILITY).at(n)))
                .toArray();
        assertArrayEquals(new double[] {0.4, 0.3, 0.3, 0}, shares, 1e-12);
        assertEquals(
                2 / 3.0, run.value(MeasureKey.of("Desk", Measure.WAIT_AT_MOST).at(1)), 1e-12);
        assertEquals(
                2,
                run.value(MeasureKey.of("Desk", Measure.WAITING_TIME_PERCENTILE).at(90)),
                2e-3);
    }
}
