package org.queuewright.core.plot;

import java.util.List;

/**
 * A value over time, which each step holds until the next, and the last until the end.
 *
 * @param thinned of each short stretch of time, only the lowest, the highest and the last step are left
 * @param mean weighted by time, after the warm-up, over all steps; NaN if the path ends within the warm-up
 */
public record StepPath(List<Step> steps, double end, boolean thinned, double mean) {
    public StepPath {
        steps = List.copyOf(steps);
    }

    /** A change of the value. */
    public record Step(double time, double value) {}

    /** The first of the highest steps. */
    public Step peak() {
        return steps.stream()
                .reduce((best, next) -> next.value() > best.value() ? next : best)
                .orElseThrow();
    }
}
