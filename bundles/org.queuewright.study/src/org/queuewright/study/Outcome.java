package org.queuewright.study;

import java.util.List;
import java.util.stream.Stream;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;

/** What results amount to. */
public enum Outcome {
    /** There is an answer; in verification, something was checked and nothing failed or stayed undecided. */
    DONE,
    /** A check failed. */
    FAILED,
    /** A deadlock, no steady state, no theory to solve with, nothing or not everything decided, or cancelled. */
    NO_ANSWER;

    /** No answer if any point has a diagnosis. */
    public static Outcome ofRun(StudyResult result) {
        return answered(result) ? DONE : NO_ANSWER;
    }

    /** No answer if any point has a diagnosis, or no value from theory. */
    public static Outcome ofSolve(StudyResult result) {
        boolean solved = result.points().stream()
                .allMatch(point -> point.measures().stream()
                        .anyMatch(measure -> measure.theory().isPresent()
                                || measure.transientValue().isPresent()));
        return solved ? ofRun(result) : NO_ANSWER;
    }

    /** The results may be of many models. A failure counts before a missing answer. */
    public static Outcome ofVerify(List<StudyResult> results) {
        Verdict worst = results.stream()
                .flatMap(Outcome::measures)
                .flatMap(measure -> measure.checks().stream())
                .map(Check::verdict)
                .reduce(Verdict.UNCHECKED, Verdict::worst);
        if (worst == Verdict.FAIL) {
            return FAILED;
        }
        return worst == Verdict.PASS && results.stream().allMatch(Outcome::answered) ? DONE : NO_ANSWER;
    }

    /** Failed if no value meets the expectations, and no answer if a smaller one than the best might. */
    public static Outcome ofOptimize(Optimization result) {
        if (!result.conclusive()) {
            return NO_ANSWER;
        }
        return result.best().isPresent() ? DONE : FAILED;
    }

    private static Stream<MeasureResult> measures(StudyResult result) {
        return result.points().stream().flatMap(point -> point.measures().stream());
    }

    private static boolean answered(StudyResult result) {
        return !result.cancelled()
                && result.points().stream().allMatch(point -> point.diagnosis().isEmpty());
    }
}
