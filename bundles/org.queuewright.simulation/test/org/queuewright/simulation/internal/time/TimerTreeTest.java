package org.queuewright.simulation.internal.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TimerTreeTest {

    @Property(seed = "1", tries = 100)
    void theFirstTimerIsTheOneThatAScanFinds(@ForAll long seed) {
        Random random = new Random(seed);
        TimerTree tree = new TimerTree();
        List<Long> times = new ArrayList<>(List.of(TimerTree.NEVER));
        for (int change = 0; change < 300; change++) {
            if (random.nextInt(8) == 0) {
                times.add(TimerTree.NEVER);
                tree.reserve(times.size());
            }
            // Few values, for ties, and far apart, so that the base must move both ways.
            long time =
                    random.nextInt(3) == 0 ? TimerTree.NEVER : random.nextInt(4) * TimeGrid.LAST + random.nextInt(3);
            int timer = random.nextInt(times.size());
            times.set(timer, time);
            tree.set(timer, time);
            long first = Collections.min(times);
            assertEquals(first, tree.firstTime());
            assertTrue(first == TimerTree.NEVER || times.indexOf(first) == tree.firstTimer());
        }
    }
}
