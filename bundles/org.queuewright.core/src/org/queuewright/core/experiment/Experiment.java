package org.queuewright.core.experiment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.queuewright.core.measure.MeasureRequest;

/**
 * A study stored in a model. A setting that the file leaves out is empty, so that options and defaults can fill it.
 *
 * @param precision the half-width to reach, as a share of the mean
 * @param absolute the half-width to reach, in the measure's own unit
 * @param tolerance how near the exact value an interval must lie to pass, as a share of that value
 * @param measures the measures on request
 * @param sweeps together they form a grid, in which the last one varies fastest
 */
public record Experiment(
        String name,
        String description,
        OptionalDouble horizon,
        OptionalDouble warmup,
        OptionalInt replications,
        OptionalDouble precision,
        OptionalDouble absolute,
        OptionalDouble confidence,
        OptionalDouble tolerance,
        OptionalLong seed,
        List<MeasureRequest> measures,
        List<Sweep> sweeps,
        List<Expectation> expectations) {

    public Experiment {
        measures = List.copyOf(measures);
        sweeps = List.copyOf(sweeps);
        expectations = List.copyOf(expectations);
    }
}
