package org.queuewright.ide.internal.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.plot.Plots;

/**
 * What the view plots.
 *
 * @param key the one figure to draw against a parameter, if it is not a choice of the report's plots
 */
record Topic(String label, Optional<MeasureKey> key) {
    static final Topic MAIN = new Topic("Main plots", Optional.empty());
    static final Topic MORE = new Topic("More measures", Optional.empty());

    static List<Topic> of(StudyResult result) {
        List<Topic> topics = new ArrayList<>(List.of(MAIN));
        if (!result.swept().isEmpty()) {
            topics.add(MORE);
            Plots.measures(result).forEach(key -> topics.add(new Topic(key.toString(), Optional.of(key))));
        }
        return topics;
    }

    List<Plots.Group> groups(PlotData data, String parameter) {
        if (key.isPresent()) {
            return List.of(new Plots.Group("", List.of(Plots.sweep(data, key.get(), parameter)), Plots.Role.OVERVIEW));
        }
        return Plots.of(data).stream()
                .filter(group -> (group.role() == Plots.Role.REFERENCE) == equals(MORE))
                .toList();
    }
}
