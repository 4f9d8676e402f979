package org.queuewright.report.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;

/**
 * How many figures got each verdict.
 *
 * @param unanswered the points that ended with a diagnosis, such as deadlock
 * @param checks how many there were of each kind
 */
public record Tally(
        long passed, long failed, long undecided, long unchecked, long unanswered, Map<Check.Against, Long> checks) {
    public static Tally of(List<StudyResult> results) {
        long[] counts = new long[Verdict.values().length];
        long unanswered = 0;
        Map<Check.Against, Long> checks = new EnumMap<>(Check.Against.class);
        for (StudyResult result : results) {
            for (PointResult point : result.points()) {
                unanswered += point.diagnosis().isPresent() ? 1 : 0;
                point.measures().forEach(figure -> figure.verdict().ifPresent(verdict -> counts[verdict.ordinal()]++));
                point.measures()
                        .forEach(figure ->
                                figure.checks().forEach(check -> checks.merge(check.against(), 1L, Long::sum)));
            }
        }
        return new Tally(
                counts[Verdict.PASS.ordinal()],
                counts[Verdict.FAIL.ordinal()],
                counts[Verdict.UNDECIDED.ordinal()],
                counts[Verdict.UNCHECKED.ordinal()],
                unanswered,
                checks);
    }

    /** What the one result that was counted amounts to. */
    public Verdict verdict(StudyResult result) {
        if (failed > 0) {
            return Verdict.FAIL;
        }
        if (result.cancelled() || unanswered > 0 || undecided > 0) {
            return Verdict.UNDECIDED;
        }
        return passed > 0 ? Verdict.PASS : Verdict.UNCHECKED;
    }

    /** The {@link #verdict}, or what is behind it. */
    public String word(StudyResult result) {
        Verdict verdict = verdict(result);
        if (verdict == Verdict.UNDECIDED && (result.cancelled() || unanswered > 0)) {
            return result.cancelled() ? "stopped" : "no answer";
        }
        return verdict == Verdict.UNCHECKED && !checks.isEmpty() ? "laws only" : verdict.key();
    }
}
