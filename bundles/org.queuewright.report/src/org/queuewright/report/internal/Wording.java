package org.queuewright.report.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;

/** Phrases that several reports share. */
public final class Wording {
    private Wording() {}

    /** Such as {@code S = 20, Q = 3}. */
    public static String parameters(PointResult point, Collection<String> names) {
        return names.stream()
                .map(name -> name + " = " + Digits.plain(point.parameters().get(name)))
                .collect(Collectors.joining(", "));
    }

    /** The name of a diagnosis in JSON and CSV. */
    public static String key(Diagnosis.Kind kind) {
        return switch (kind) {
            case DEADLOCK -> "deadlock";
            case ZERO_TIME_LOOP -> "zeroTimeLoop";
            case UNSTABLE -> "unstable";
            case LIMIT -> "limit";
        };
    }

    /** The name of any other constant in JSON and CSV. */
    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String phrase(Diagnosis.Kind kind) {
        return switch (kind) {
            case DEADLOCK -> "deadlock";
            case ZERO_TIME_LOOP -> "a loop that takes no time";
            case UNSTABLE -> "no steady state";
            case LIMIT -> "a limit was reached";
        };
    }

    public static String phrase(Check.Against against) {
        return switch (against) {
            case THEORY -> "steady-state theory";
            case TRANSIENT -> "theory up to a horizon";
            case LAW -> "laws";
            case EXPECT -> "an <expect>";
            case ESTIMATE -> "another tool's estimate";
            case BASELINE -> "a baseline";
        };
    }

    public static String unit(Measure measure, String timeUnit) {
        return switch (measure.unit()) {
            case RATE -> timeUnit.isEmpty() ? "" : "per " + timeUnit;
            case TIME -> timeUnit;
            case JOBS, COUNT -> "jobs";
            case SHARE -> "";
        };
    }

    public static String percent(double share) {
        return Digits.significant(100 * share, 8) + "%";
    }

    /** Such as {@code 30} or {@code 20 to 45}. */
    public static String range(List<Effort> efforts, ToDoubleFunction<Effort> figure) {
        int digits = efforts.get(0).steadyState() ? 3 : 12;
        String least =
                Digits.significant(efforts.stream().mapToDouble(figure).min().orElseThrow(), digits);
        String most =
                Digits.significant(efforts.stream().mapToDouble(figure).max().orElseThrow(), digits);
        return least.equals(most) ? least : least + " to " + most;
    }

    /** Whether the result has verdicts. Its intervals are then those that were judged, and not all at its confidence. */
    public static boolean isJudged(StudyResult result) {
        return result.points().stream()
                .flatMap(point -> point.measures().stream())
                .anyMatch(figure -> figure.verdict().isPresent());
    }
}
