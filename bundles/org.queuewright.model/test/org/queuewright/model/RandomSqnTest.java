package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Topology;

class RandomSqnTest {
    @Property(seed = "1", tries = 200)
    void isValidAndLeadsToOneLastNode(
            @ForAll @IntRange(min = 1, max = 30) int nodes,
            @ForAll @IntRange(min = 1, max = 6) int bins,
            @ForAll long seed) {
        String text = RandomSqn.text(nodes, bins, seed);
        assertEquals(text, RandomSqn.text(nodes, bins, seed));
        assertEquals(List.of(), Models.problems(text));
        Scenario scenario = ModelFile.parse(text, Models.FILE).bind(Map.of());
        Topology topology = new Topology(scenario);
        assertEquals(nodes, scenario.nodes().size());
        assertTrue(scenario.links().stream().allMatch(link -> link.from() < link.to()));
        for (int node = 0; node < nodes; node++) {
            assertTrue(topology.incoming(node).size() <= bins);
            assertEquals(node == nodes - 1, topology.outgoing(node).isEmpty());
        }
    }

    @Test
    void threeNodesTakeEachOfTheirThreeShapes() {
        // A line, an assembly, and a split that meets again.
        assertEquals(
                3,
                LongStream.range(0, 100)
                        .mapToObj(seed -> ModelFile.parse(RandomSqn.text(3, 2, seed), Models.FILE)
                                .bind(Map.of())
                                .links())
                        .distinct()
                        .count());
    }

    @Test
    void sizesAreChecked() {
        assertThrows(IllegalArgumentException.class, () -> RandomSqn.text(0, 3, 1));
        assertThrows(IllegalArgumentException.class, () -> RandomSqn.text(5, 0, 1));
    }
}
