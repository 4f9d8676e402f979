package org.queuewright.report;

import java.util.List;
import org.queuewright.core.result.StudyResult;

/**
 * The outcome of verifying some files.
 *
 * @param results one for each model and experiment
 * @param rejected the files that could not be verified
 * @param missingBaselines where a baseline was looked for, and none was
 * @param partial the user stopped it before its end
 */
public record Verification(
        List<StudyResult> results, List<Rejected> rejected, List<String> missingBaselines, boolean partial) {
    public Verification {
        results = List.copyOf(results);
        rejected = List.copyOf(rejected);
        missingBaselines = List.copyOf(missingBaselines);
    }

    public Verification(List<StudyResult> results, List<Rejected> rejected, boolean partial) {
        this(results, rejected, List.of(), partial);
    }

    /** A file that could not be read or run, with a message that names the cause. */
    public record Rejected(String model, String message) {}
}
