package org.queuewright.study;

import java.nio.file.Path;
import java.util.List;
import org.queuewright.core.result.StudyResult;

/**
 * A verification that was to store a baseline.
 *
 * @param written false if a check failed, a point had no answer or the work was cancelled; the file is then as it was
 */
public record BaselineUpdate(List<StudyResult> results, Path file, boolean written) {
    public BaselineUpdate {
        results = List.copyOf(results);
    }
}
