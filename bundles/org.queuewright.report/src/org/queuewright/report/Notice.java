package org.queuewright.report;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.Wording;

/**
 * A warning or a diagnosis of a result, as one line that starts with the model and the point.
 *
 * @param diagnosis true when the point has no answer
 */
public record Notice(boolean diagnosis, String place, String message) {
    /** The notices of all points. One that every point of a sweep shares is given once. */
    public static List<Notice> of(StudyResult result) {
        String model = result.model()
                + result.experiment().map(name -> ", experiment " + name).orElse("");
        Map<String, Boolean> everywhere = new HashMap<>();
        Set<Notice> notices = new LinkedHashSet<>();
        for (PointResult point : result.points()) {
            String place = result.swept().isEmpty() ? model : model + ", " + Wording.parameters(point, result.swept());
            for (String warning : point.warnings()) {
                boolean shared = result.points().size() > 1
                        && everywhere.computeIfAbsent(
                                warning,
                                unused -> result.points().stream()
                                        .allMatch(other -> other.warnings().contains(warning)));
                notices.add(new Notice(false, shared ? model : place, warning));
            }
            point.diagnosis().ifPresent(diagnosis -> notices.add(new Notice(true, place, diagnosis.message())));
        }
        return List.copyOf(notices);
    }

    public String text(Style style) {
        return place + ": " + (diagnosis ? style.bad("no answer:") : style.doubtful("warning:")) + " " + message;
    }
}
