package org.queuewright.report;

import java.nio.file.Path;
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
    public record Rejected(String model, String message) {
        /** Puts the model's name before a cause that starts with neither it nor its baseline. */
        public static Rejected of(Path model, Path baseline, String cause) {
            boolean placed = cause.startsWith(model.toString()) || cause.startsWith(baseline.toString());
            return new Rejected(model.toString(), placed ? cause : model + ": " + cause);
        }
    }
}
