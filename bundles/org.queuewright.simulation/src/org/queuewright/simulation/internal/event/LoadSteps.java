package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds the step that holds for a class with so many jobs present. */
final class LoadSteps {
    static final int NONE = -1;

    private final int[][] positions;
    private final int[][] thresholds;

    /** The steps are in ascending order of their thresholds. */
    <T> LoadSteps(int classes, List<T> steps, ToIntFunction<T> classOf, ToIntFunction<T> from) {
        positions = new int[classes][];
        thresholds = new int[classes][];
        for (int each = 0; each < classes; each++) {
            int jobClass = each;
            positions[each] = IntStream.range(0, steps.size())
                    .filter(step -> classOf.applyAsInt(steps.get(step)) == jobClass)
                    .toArray();
            thresholds[each] = Arrays.stream(positions[each])
                    .map(step -> from.applyAsInt(steps.get(step)))
                    .toArray();
        }
    }

    /** The step's position in the list, or {@link #NONE} below the class's first. */
    int find(int jobClass, int present) {
        int found = Arrays.binarySearch(thresholds[jobClass], present);
        int step = found >= 0 ? found : -found - 2;
        return step < 0 ? NONE : positions[jobClass][step];
    }
}
