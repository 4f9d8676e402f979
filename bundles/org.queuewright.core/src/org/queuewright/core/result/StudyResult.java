package org.queuewright.core.result;

import java.util.List;
import java.util.Optional;

/**
 * The results of running, solving or verifying one experiment of one model.
 *
 * @param model the file, as the user named it
 * @param name the network's name
 * @param timeUnit empty when the model gives none
 * @param swept the names of the parameters that differ between the points
 * @param cancelled the study was cut short: points in hand are partial, and those not begun are missing
 */
public record StudyResult(
        String model,
        String name,
        String timeUnit,
        Optional<String> experiment,
        long seed,
        double confidence,
        List<String> swept,
        List<PointResult> points,
        boolean cancelled) {

    public StudyResult {
        swept = List.copyOf(swept);
        points = List.copyOf(points);
    }

    /** A study that came to its end. */
    public StudyResult(
            String model,
            String name,
            String timeUnit,
            Optional<String> experiment,
            long seed,
            double confidence,
            List<String> swept,
            List<PointResult> points) {
        this(model, name, timeUnit, experiment, seed, confidence, swept, points, false);
    }

    public StudyResult with(List<PointResult> others, boolean cutShort) {
        return new StudyResult(model, name, timeUnit, experiment, seed, confidence, swept, others, cutShort);
    }
}
