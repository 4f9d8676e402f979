package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Overload;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.theory.internal.solver.Analysis;

/** Shapes that strain the traffic equations, each with flows that are known by symmetry. */
class LargeNetworkTest {
    private static final int STATIONS = 10_000;

    @Test
    void aLongLineAddsUp() {
        ScenarioBuilder line =
                stations(STATIONS).source("In", exp(1)).path("In", "S0").path("S" + (STATIONS - 1), "Out");
        IntStream.range(1, STATIONS).forEach(i -> line.path("S" + (i - 1), "S" + i));
        assertExact(STATIONS, line, MeasureKey.ofNetwork(RESPONSE_TIME));
    }

    @Test
    void aRingThatIsRarelyLeftLosesNoDigits() {
        ScenarioBuilder ring =
                stations(STATIONS).source("In", exp(1e-6)).path("In", "S0").link("S" + (STATIONS - 1), "Out", 1e-6);
        IntStream.range(0, STATIONS).forEach(i -> ring.path("S" + i, "S" + (i + 1) % STATIONS));
        assertEveryFlowIsOne(ring);
    }

    /** Each station has as many ways in as out, so that all get the same flow. The largest is left to iteration. */
    @ParameterizedTest
    @ValueSource(ints = {5, 200, STATIONS})
    void aRandomMeshIsSolved(int size) {
        ScenarioBuilder mesh = stations(size).source("In", exp(0.1 * size));
        List<Integer> targets = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        targets.forEach(i -> mesh.path("In", "S" + i, "Out"));
        Random random = new Random(1);
        for (int way = 0; way < 3; way++) {
            Collections.shuffle(targets, random);
            IntStream.range(0, size).forEach(i -> mesh.link("S" + i, "S" + targets.get(i), 0.3));
        }
        assertEveryFlowIsOne(mesh);
    }

    @Test
    void manyLinesAreOneOverload() {
        List<Overload> found =
                Stability.of(lines(Routing.Rule.SHORTEST_QUEUE, exp(2 * STATIONS), STATIONS, Queue.DEFAULT, exp(1))
                        .build());
        assertEquals(1, found.size());
        assertEquals(2, found.get(0).load());
    }

    private static ScenarioBuilder stations(int count) {
        ScenarioBuilder builder = new ScenarioBuilder();
        IntStream.range(0, count).forEach(i -> builder.station("S" + i, Queue.DEFAULT, 1, exp(2)));
        return builder.sink("Out");
    }

    private static void assertEveryFlowIsOne(ScenarioBuilder model) {
        Analysis analysis = Analysis.of(model.build());
        for (int station : analysis.structure().stations()) {
            assertTrue(analysis.flows().isExact(station));
            assertEquals(1, analysis.flows().rates(station)[0], 1e-9);
        }
    }
}
