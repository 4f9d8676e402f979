package org.queuewright.report.internal;

import java.util.List;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;

/**
 * How many figures got each verdict.
 *
 * @param unanswered the points that ended with a diagnosis, such as deadlock
 */
record Tally(long passed, long failed, long undecided, long unchecked, long unanswered) {
    static Tally of(List<StudyResult> results) {
        long[] counts = new long[Verdict.values().length];
        long unanswered = 0;
        for (StudyResult result : results) {
            for (PointResult point : result.points()) {
                unanswered += point.diagnosis().isPresent() ? 1 : 0;
                point.measures().forEach(figure -> figure.verdict().ifPresent(verdict -> counts[verdict.ordinal()]++));
            }
        }
        return new Tally(
                counts[Verdict.PASS.ordinal()],
                counts[Verdict.FAIL.ordinal()],
                counts[Verdict.UNDECIDED.ordinal()],
                counts[Verdict.UNCHECKED.ordinal()],
                unanswered);
    }
}
