package org.queuewright.study.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.queuewright.core.plot.StepPath;
import org.queuewright.core.plot.StepPath.Step;

class ThinnerTest {
    @Test
    void keepsAShortPathWholeButForRepeats() {
        Thinner thinner = new Thinner();
        thinner.add(0, 0);
        thinner.add(1, 2);
        thinner.add(2, 2);
        thinner.add(3, 1);
        StepPath path = thinner.path(4, 1.25);
        assertEquals(List.of(new Step(0, 0), new Step(1, 2), new Step(3, 1)), path.steps());
        assertFalse(path.thinned());
    }

    @Test
    void keepsTheExtremesOfEveryStretchOfMillionsOfSteps() {
        int stretch = 1 << 13;
        double[] highs = new double[1 << 9];
        double[] lows = new double[highs.length];
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Random random = new Random(1);
        Thinner thinner = new Thinner();
        for (int time = 0; time < stretch * highs.length; time++) {
            double value = random.nextDouble();
            thinner.add(time, value);
            highs[time / stretch] = Math.max(highs[time / stretch], value);
            lows[time / stretch] = Math.min(lows[time / stretch], value);
        }
        StepPath path = thinner.path(stretch * highs.length, 0.5);
        assertTrue(path.thinned() && path.steps().size() <= Thinner.MOST_STEPS);
        Map<Integer, Set<Double>> kept = path.steps().stream()
                .collect(Collectors.groupingBy(
                        step -> (int) step.time() / stretch, Collectors.mapping(Step::value, Collectors.toSet())));
        for (int index = 0; index < highs.length; index++) {
            assertEquals(highs[index], Collections.max(kept.get(index)));
            assertEquals(lows[index], Collections.min(kept.get(index)));
        }
    }
}
