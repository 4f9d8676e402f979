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
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Lognormal;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;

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
                        station.queue().discipline() == Discipline.PS
                                || step.serving() + step.blocked() <= station.servers(),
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
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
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
        Replication run = new EventEngine(scenario, List.of()).start(1, 0);
        run.advance(Double.POSITIVE_INFINITY, 100_000);
        long before = threads.getCurrentThreadAllocatedBytes();
        run.advance(Double.POSITIVE_INFINITY, 1_000_000);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        // One object for each event would be 16 MB at least.
        assertTrue(allocated < 100_000, allocated + " bytes");
    }
}
