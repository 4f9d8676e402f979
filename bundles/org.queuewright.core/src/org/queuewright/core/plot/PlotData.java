package org.queuewright.core.plot;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.queuewright.core.result.StudyResult;

/**
 * A result with all that its plots and its report need besides. Its size does not depend on the length of the run.
 *
 * @param description the model's, or empty
 * @param purpose the experiment's description, or empty
 * @param parameters as the file has them
 * @param precision the relative half-width that a run of this experiment aims at
 * @param absolute likewise, in each measure's own unit
 * @param details of a few of the points
 */
public record PlotData(
        StudyResult result,
        String description,
        String purpose,
        Map<String, Parameter> parameters,
        OptionalDouble precision,
        OptionalDouble absolute,
        List<PointDetail> details) {
    public PlotData {
        parameters = Map.copyOf(parameters);
        details = List.copyOf(details);
    }

    /** The value in the file, and the description or empty. */
    public record Parameter(double value, String description) {}

    /** A result alone, which is enough for sweeps and comparisons. */
    public static PlotData of(StudyResult result) {
        return new PlotData(result, "", "", Map.of(), OptionalDouble.empty(), OptionalDouble.empty(), List.of());
    }
}
