package org.queuewright.simulation.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.WhenFull;

class GrowthTest {
    @Test
    void aBalancedQueueGrowsWithTheRootOfTime() {
        Stoppage stoppage = assertThrows(Stoppage.class, () -> watch(Node.UNLIMITED, Math::sqrt));
        assertEquals(List.of("Assembly"), stoppage.diagnosis().nodes());
    }

    @Test
    void aQueueThatLevelsOffIsNotGrowing() {
        assertDoesNotThrow(() -> watch(Node.UNLIMITED, time -> Math.min(time, 20_000)));
    }

    @Test
    void aLimitedQueueIsOnlyFilling() {
        assertDoesNotThrow(() -> watch(2_000_000_000, time -> time));
    }

    private static void watch(int capacity, DoubleUnaryOperator presentAt) {
        Growth growth = new Growth(
                new ScenarioBuilder()
                        .sqnNode("Assembly", new Exponential(1), capacity, WhenFull.DROP)
                        .build(),
                0);
        for (long time = 1; time < 1e8; time *= 2) {
            growth.add(new double[] {presentAt.applyAsDouble(time)});
            growth.check(time, 16 * time);
        }
    }
}
