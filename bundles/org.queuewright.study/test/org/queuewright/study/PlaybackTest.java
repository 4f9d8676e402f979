package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.queuewright.core.result.NodeState;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StateHistory;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.ModelFile;
import org.queuewright.study.Moment.Counts;

class PlaybackTest {
    private static final BooleanSupplier NEVER = () -> false;

    @Test
    void stepsThroughAQueueThatIsWorkedOutStepByStep() {
        Scenario scenario = ModelFile.parse("""
                        <network xmlns="urn:queuewright:model:1">
                          <source name="In" interarrival="const(value=2)"/>
                          <station name="Desk"><queue capacity="1"/><server service="const(value=5)"/></station>
                          <sink name="Out"/>
                          <link from="In" to="Desk"/><link from="Desk" to="Out"/>
                        </network>""", null).bind(Map.of());
        Playback playback = new Playback(scenario, 1, Glance.at(scenario, NEVER), 0);
        List<String> forwards = new ArrayList<>(List.of(desk(playback.seek(0, NEVER))));
        for (int step = 0; step < 5; step++) {
            forwards.add(desk(playback.forward(NEVER)));
        }
        assertEquals(
                List.of(
                        "0.0: 0+0, 0 lost",
                        "2.0: 0+1, 0 lost",
                        "4.0: 1+1, 0 lost",
                        "6.0: 1+1, 1 lost",
                        "7.0: 0+1, 1 lost",
                        "8.0: 1+1, 1 lost"),
                forwards);
        for (int step = 4; step >= -1; step--) {
            assertEquals(forwards.get(Math.max(0, step)), desk(playback.back(NEVER)));
        }
        assertEquals(playback.end(), playback.seek(Double.MAX_VALUE, NEVER).time());
    }

    /** The run has more than twice the steps that are kept, so the far leaps back must start anew. */
    @Test
    void everySeekFindsTheRecordedState() {
        Study study = new Study(
                Models.reference("assembly-line-blocking"),
                Options.builder().horizon(6_000).replications(2).seed(7).build());
        StudyResult result = study.run(Monitor.NONE);
        Scenario scenario = study.scenario(result, 0);
        List<NodeState> history = new ArrayList<>();
        study.replay(result, 0, 1, new StateHistory(scenario, history::add), Monitor.NONE);

        Playback playback = new Playback(scenario, 7, Models.first(result), 1);
        assertEquals(6_000, playback.end());
        assertTrue(playback.seek(5_000, () -> true).time() < 5_000, "a cancelled seek stops short");
        for (double time : new double[] {5_000, 4_990.5, 6_000, 3.25, 0, 1_000, 999}) {
            Map<String, NodeState> recorded = new HashMap<>();
            history.stream()
                    .takeWhile(state -> state.time() <= time)
                    .forEach(state -> recorded.put(state.node(), state));
            List<Counts> nodes = playback.seek(time, NEVER).nodes();
            assertEquals(nodes.size(), recorded.size());
            for (int node = 0; node < nodes.size(); node++) {
                NodeState state = recorded.get(scenario.nodes().get(node).name());
                Counts counts = nodes.get(node);
                assertEquals(
                        state,
                        new NodeState(
                                state.time(),
                                state.node(),
                                "",
                                counts.waiting(),
                                counts.serving(),
                                counts.blocked(),
                                counts.bins()));
            }
        }
    }

    @Test
    void endsInTheDeadlockOfTheRun() {
        Study study = new Study(
                Models.reference("assembly-line-deadlock"),
                Options.builder().horizon(1000).build());
        StudyResult result = study.run(Monitor.NONE);
        PointResult point = Models.first(result);
        Playback playback = new Playback(study.scenario(result, 0), result.seed(), point, Playback.notable(point));
        assertEquals(point.diagnosis().orElseThrow().time().orElseThrow(), playback.end());
        assertEquals(point.diagnosis(), playback.seek(1000, NEVER).halt());
        assertEquals(Optional.empty(), playback.back(NEVER).halt());
        assertFalse(playback.forward(NEVER).halt().isEmpty());
    }

    private static String desk(Moment moment) {
        Counts desk = moment.nodes().get(1);
        return moment.time() + ": " + desk.waiting() + "+" + desk.serving() + ", " + desk.lost() + " lost";
    }
}
