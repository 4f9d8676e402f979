package org.queuewright.api;

import java.util.ArrayList;
import java.util.List;
import org.queuewright.core.result.StudyResult;
import org.queuewright.study.Outcome;

/** The outcome of verifying a model. */
public final class Verification {
    private final List<StudyResult> results;

    Verification(List<StudyResult> results) {
        this.results = results;
    }

    /** It passes exactly when {@code qw verify} exits 0, and fails when that exits 1. */
    public Verdict verdict() {
        return switch (Outcome.ofVerify(results)) {
            case DONE -> Verdict.PASS;
            case FAILED -> Verdict.FAIL;
            case NO_ANSWER -> objections().isEmpty() ? Verdict.UNCHECKED : Verdict.UNDECIDED;
        };
    }

    /** One for each experiment. */
    public List<Results> results() {
        return results.stream().map(Results::new).toList();
    }

    /** A line for all that failed, stayed undecided or has no answer, with its experiment and parameters. */
    public List<String> objections() {
        List<String> lines = new ArrayList<>();
        for (Results experiment : results()) {
            String name = experiment
                    .experiment()
                    .map(each -> "experiment " + each + ", ")
                    .orElse("");
            if (experiment.isPartial()) {
                lines.add(name + "interrupted");
            }
            for (Point point : experiment.points()) {
                String place = name + (point.parameters().isEmpty() ? "" : point.parameters() + ", ") + "seed "
                        + experiment.seed() + ": ";
                point.diagnosis().ifPresent(diagnosis -> lines.add(place + diagnosis));
                point.figures()
                        .forEach(figure ->
                                figure.objections().forEach(reason -> lines.add(place + figure + ": " + reason)));
            }
        }
        return List.copyOf(lines);
    }
}
