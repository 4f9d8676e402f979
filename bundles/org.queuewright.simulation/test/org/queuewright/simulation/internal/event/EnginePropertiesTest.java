package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.Lognormal;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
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
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Shifts;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.simulation.Balance;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.analysis.Audit;

/** What holds on every path of every model. */
class EnginePropertiesTest {

    private static final double HORIZON = 60;

    private static RecordedRun runUnlessDeadlocked(Scenario scenario) {
        try {
            return new RecordedRun(scenario, HORIZON);
        } catch (Halt halt) {
            assertEquals(Diagnosis.Kind.DEADLOCK, halt.diagnosis().kind(), halt.getMessage());
            Assume.that(false);
            throw halt;
        }
    }

    @Property(seed = "1", tries = 400)
    void jobsAreConserved(@ForAll long seed, @ForAll boolean forks) {
        RecordedRun run = runUnlessDeadlocked(RandomScenarios.of(seed, false, forks));
        double ended = Stream.of(Measure.SERVED, Measure.DROPPED, Measure.ABANDONED, Measure.UNFINISHED)
                .mapToDouble(measure -> run.value(MeasureKey.ofNetwork(measure)))
                .sum();
        assertEquals(run.value(MeasureKey.ofNetwork(Measure.OFFERED)), ended);
    }

    /** At every station and SQN node too, by the books that a verification keeps. */
    @Property(seed = "9", tries = 700)
    void conservationAndLittlesLawHoldAtEveryNode(@ForAll long seed, @ForAll boolean sqnNodes, @ForAll boolean forks) {
        Scenario scenario = RandomScenarios.of(seed, sqnNodes, forks);
        List<Balance> balances =
                new Audit(scenario, runUnlessDeadlocked(scenario).keys, Engines.EVENT).balances(1, HORIZON);
        assertEquals(
                List.of(), balances.stream().filter(balance -> !balance.holds()).toList());
    }

    @Property(seed = "2", tries = 400)
    void theClockNeverGoesBackAndCapacitiesHold(@ForAll long seed, @ForAll boolean sqnNodes, @ForAll boolean forks) {
        Scenario scenario = RandomScenarios.of(seed, sqnNodes, forks);
        Map<String, Node> nodes = scenario.nodes().stream().collect(Collectors.toMap(Node::name, node -> node));
        double time = 0;
        for (Transition step : runUnlessDeadlocked(scenario).transitions) {
            assertTrue(
                    step.time() >= time && step.waiting() >= 0 && step.serving() >= 0 && step.blocked() >= 0,
                    step::toString);
            time = step.time();
            if (nodes.get(step.node()) instanceof Station station) {
                assertTrue(step.waiting() + step.serving() + step.blocked() <= station.room(), step::toString);
                assertTrue(
                        station.queue().order().shares() || step.serving() + step.blocked() <= station.servers(),
                        step::toString);
            } else if (nodes.get(step.node()) instanceof SqnNode sqn) {
                assertTrue(step.bins().stream().allMatch(parts -> parts <= sqn.binCapacity()), step::toString);
            }
        }
    }

    @Property(seed = "3", tries = 400)
    void timeAveragesEqualTheSumsOverVisits(@ForAll long seed, @ForAll boolean sqnNodes, @ForAll boolean forks) {
        Scenario scenario = RandomScenarios.of(seed, sqnNodes, forks);
        RecordedRun run = runUnlessDeadlocked(scenario);
        for (Node node : scenario.nodes()) {
            List<Visit> visits = run.visits.stream()
                    .filter(visit -> visit.node().equals(node.name()))
                    .toList();
            if (node instanceof Station || node instanceof SqnNode) {
                assertEquals(visits.size(), run.value(node.name(), Measure.OFFERED));
                assertEquals(
                        visits.stream().mapToDouble(Visit::waited).sum(),
                        run.value(node.name(), Measure.NUMBER_WAITING) * HORIZON,
                        1e-6);
            }
            if (node instanceof Station) {
                double present = visits.stream()
                        .mapToDouble(visit -> visit.end() - visit.arrival())
                        .sum();
                assertEquals(present, run.value(node.name(), Measure.NUMBER_PRESENT) * HORIZON, 1e-6);
            }
        }
    }

    @Property(seed = "7", tries = 600)
    void aRegionNeverHoldsMoreThanItsLimitsAllow(@ForAll long seed, @ForAll boolean sqnNodes, @ForAll boolean forks) {
        Scenario scenario = RandomScenarios.of(seed, sqnNodes, forks);
        RecordedRun run = runUnlessDeadlocked(scenario);
        for (Node node : scenario.nodes()) {
            if (node instanceof Region region) {
                int[] inside = new int[2];
                for (Transition step : run.transitions) {
                    if (step.node().equals(region.name())) {
                        int jobClass = step.jobClass().equals("A") ? 0 : 1;
                        inside[jobClass] += step.kind() == Transition.Kind.STARTED
                                ? 1
                                : step.kind() == Transition.Kind.DEPARTED ? -1 : 0;
                        assertTrue(
                                inside[jobClass]
                                        <= region.limits().get(jobClass).capacity(),
                                step::toString);
                        assertTrue(
                                inside[0] * region.limits().get(0).size()
                                                + inside[1]
                                                        * region.limits().get(1).size()
                                        <= region.capacity(),
                                step::toString);
                    }
                }
                // Only a job that is blocked on its way in can have a place and be at no member.
                double atMembers = region.members().stream()
                        .mapToDouble(
                                member -> run.value(scenario.nodes().get(member).name(), Measure.NUMBER_PRESENT))
                        .sum();
                double placed = run.value(region.name(), Measure.NUMBER_PRESENT)
                        - run.value(region.name(), Measure.NUMBER_WAITING);
                boolean blocks = region.members().stream().anyMatch(new Topology(scenario)::canBlock);
                assertTrue(
                        placed > atMembers - 1e-9 && (blocks || placed < atMembers + 1e-9),
                        placed + " against " + atMembers);
            }
        }
    }

    @Property(seed = "8", tries = 300)
    void aWarmUpDoesNotChangeThePath(@ForAll long seed, @ForAll boolean forks) {
        Scenario scenario = RandomScenarios.of(seed, false, forks);
        RecordedRun whole = runUnlessDeadlocked(scenario);
        Replication warmed = new EventEngine(scenario, whole.keys).start(1, 0);
        warmed.advance(HORIZON / 3, Long.MAX_VALUE);
        warmed.startMeasuring();
        warmed.advance(HORIZON, Long.MAX_VALUE);
        Observation observation = warmed.observe();
        for (int key = 0; key < whole.keys.size(); key++) {
            if (whole.keys.get(key).measure() == Measure.UNFINISHED) {
                assertEquals(whole.observation.value(key), observation.value(key));
            }
        }
    }

    @Property(seed = "4", tries = 300)
    void neitherRecordingNorPausingChangesThePath(@ForAll long seed, @ForAll boolean sqnNodes, @ForAll boolean forks) {
        assertRecordedAndPausedRunsAgree(RandomScenarios.of(seed, sqnNodes, forks));
    }

    @Property(seed = "6", tries = 500)
    void theShortLoopFollowsThePathOfTheGeneralOne(@ForAll long seed) {
        Scenario scenario = RandomScenarios.firstComeOnly(seed);
        assertTrue(FirstComeLoop.canRun(scenario));
        assertRecordedAndPausedRunsAgree(scenario);
    }

    @Property(seed = "6", tries = 200)
    void theShortLoopMeasuresAsTheGeneralOneDoesAfterAWarmUp(@ForAll long seed) {
        Scenario scenario = RandomScenarios.firstComeOnly(seed);
        List<MeasureKey> keys = new MeasureCatalog(scenario)
                .keys(
                        true,
                        List.of(
                                new MeasureRequest(Measure.STATE_PROBABILITY, 1),
                                new MeasureRequest(Measure.WAIT_AT_MOST, 0.5),
                                new MeasureRequest(Measure.RESPONSE_TIME_PERCENTILE, 90)));
        EventEngine engine = new EventEngine(scenario, keys);
        // Only the general loop records.
        Observation general = afterWarmUp(engine.start(1, 0, new RecordedRun(scenario, 0)));
        Observation shorter = afterWarmUp(engine.start(1, 0));
        for (int key = 0; key < keys.size(); key++) {
            assertEquals(
                    general.value(key), shorter.value(key), 1e-9, keys.get(key).toString());
        }
    }

    private static Observation afterWarmUp(Replication run) {
        run.advance(HORIZON / 2, Long.MAX_VALUE);
        run.startMeasuring();
        run.advance(HORIZON, Long.MAX_VALUE);
        return run.observe();
    }

    private static void assertRecordedAndPausedRunsAgree(Scenario scenario) {
        RecordedRun recorded = runUnlessDeadlocked(scenario);
        Replication paused = new EventEngine(scenario, recorded.keys).start(1, 0);
        while (!paused.advance(HORIZON, 7)) {
            paused.presentAreas();
        }
        Observation observation = paused.observe();
        for (int key = 0; key < recorded.keys.size(); key++) {
            assertEquals(
                    recorded.observation.value(key),
                    observation.value(key),
                    1e-9,
                    recorded.keys.get(key).toString());
        }
    }

    @Property(seed = "5", tries = 1500, maxDiscardRatio = 50)
    void theNodesOfAReportedDeadlockNeverServeAgain(@ForAll long seed, @ForAll boolean sqnNodes) {
        Scenario scenario = RandomScenarios.of(seed, sqnNodes, false);
        List<MeasureKey> served = scenario.nodes().stream()
                .map(node -> MeasureKey.of(node.name(), Measure.SERVED))
                .toList();
        Replication run = new EventEngine(scenario, served).start(1, 0);
        Optional<Diagnosis> deadlock = haltBy(run, HORIZON);
        Assume.that(deadlock.isPresent());
        Observation atDeadlock = run.observe();
        // A halt comes at the end of an instant, so the run can be pushed on past it.
        for (int instants = 0; instants < 200; instants++) {
            haltBy(run, 2 * HORIZON);
        }
        for (String node : deadlock.get().nodes()) {
            int key = served.indexOf(MeasureKey.of(node, Measure.SERVED));
            assertEquals(
                    atDeadlock.value(key),
                    run.observe().value(key),
                    deadlock.get().message());
        }
    }

    private static Optional<Diagnosis> haltBy(Replication run, double time) {
        try {
            run.advance(time, Long.MAX_VALUE);
            return Optional.empty();
        } catch (Halt halt) {
            return Optional.of(halt.diagnosis());
        }
    }

    @Test
    void aRunAllocatesNothingOnceItsArraysHaveGrown() {
        Scenario scenario = new ScenarioBuilder()
                .source("In", new Exponential(1))
                .station(
                        "A",
                        Queue.DEFAULT.withCapacity(3, WhenFull.DROP).withPatience(new Lognormal(1, 1)),
                        2,
                        new Exponential(1))
                .station(
                        "B",
                        Queue.DEFAULT
                                .withCapacity(1, WhenFull.BLOCK)
                                .withDiscipline(Discipline.LCFS, Preemption.RESUME),
                        1,
                        new Erlang(2, 1))
                .sqnNode("C", new Exponential(1), 2, WhenFull.BLOCK)
                .path("In", "A", "B", "C")
                .build();
        assertAllocatesNothing(scenario);
    }

    @Test
    void neitherDoesARunWithRegionsShiftsBreakdownsAndQuorums() {
        ScenarioBuilder builder = new ScenarioBuilder();
        Distribution time = new Exponential(2);
        ServerGroup pair = builder.group(2, time);
        Queue balking = Queue.DEFAULT.withBalking(List.of(new Queue.Balk(0, 3, 0.9)));
        builder.node(new Source("In", Routing.of(Routing.Rule.LEAST_UTILIZATION), 0, new Exponential(1), Source.SINGLY))
                .node(new Station(
                                "A",
                                Routing.RANDOM,
                                balking,
                                List.of(pair.withShifts(
                                        new Shifts(List.of(2, 0), List.of(3.0, 1.0), Interruption.RESUME))))
                        .withSpeeds(List.of(1.0, 2.0)))
                .node(new Station(
                        "B",
                        Routing.RANDOM,
                        Queue.DEFAULT.withPriorities(Discipline.LJF, Preemption.RESUME),
                        List.of(pair.withBreakdowns(
                                new Breakdowns(time, time, Breakdowns.Fails.ALWAYS, Interruption.RESUME)))))
                .node(new Fork("Fork"))
                .station("C", Queue.DEFAULT.withDiscipline(Discipline.DPS, Preemption.NONE), 2, time)
                .node(new Join("Join", Routing.RANDOM, 1))
                .sink("Out")
                .path("In", "A", "Fork")
                .path("In", "B", "Fork", "C")
                .tasks(new Geometric(0.5))
                .path("C", "Join", "Out")
                .region("Pool", List.of("A", "B"), 4, new Region.Limit(Node.UNLIMITED, Region.Excess.WAIT, 1));
        assertAllocatesNothing(builder.build());
    }

    private static void assertAllocatesNothing(Scenario scenario) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Replication run = new EventEngine(scenario, List.of()).start(1, 0);
        run.advance(Double.POSITIVE_INFINITY, 100_000);
        long before = threads.getCurrentThreadAllocatedBytes();
        run.advance(Double.POSITIVE_INFINITY, 1_000_000);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        // One object for each event would be 16 MB at least.
        assertTrue(allocated < 100_000, allocated + " bytes");
    }
}
