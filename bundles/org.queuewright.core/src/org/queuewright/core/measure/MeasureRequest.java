package org.queuewright.core.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A measure on request with its argument, NaN if it takes none, to be given wherever it applies. */
public record MeasureRequest(Measure measure, double at) {

    private static final Pattern CALL = Pattern.compile("\\G\\s*(\\w+)\\s*(?:\\(([^()]*)\\)\\s*)?(?:,|$)");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\s*\\.\\.\\s*(\\d{1,9})");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int LONGEST_RANGE = 1000;
    private static final String EXAMPLES =
            "stateProbability(0..20), waitingTimePercentile(95), responseTimePercentile(95), waitAtMost(0.5),"
                    + " serviceLevel(0.5), dropRate, residenceTime, systemThroughput or systemResponseTime";

    public MeasureRequest {
        String needs =
                switch (measure) {
                    case STATE_PROBABILITY ->
                        at >= 0 && at == Math.rint(at) && at <= 1e6 ? "" : "a whole number of jobs, up to a million";
                    case WAITING_TIME_PERCENTILE, RESPONSE_TIME_PERCENTILE ->
                        at >= 1 && at < 100 ? "" : "a percentage from 1 to below 100, such as 95";
                    case WAIT_AT_MOST, SERVICE_LEVEL -> at >= 0 && Double.isFinite(at) ? "" : "a time of zero or more";
                    default ->
                        measure.scope() == Measure.Scope.BY_NAME && Double.isNaN(at)
                                ? ""
                                : "no argument; the measures on request are " + EXAMPLES;
                };
        if (!needs.isEmpty()) {
            throw new IllegalArgumentException(measure.key() + " takes " + needs);
        }
    }

    /**
     * Reads a list such as {@code waitAtMost(0.5), stateProbability(0..20)}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<MeasureRequest> parse(String text) {
        List<MeasureRequest> requests = new ArrayList<>();
        Matcher call = CALL.matcher(text);
        int end = 0;
        while (call.find()) {
            String name = call.group(1);
            Measure measure = Measure.named(name).orElseThrow(() -> unreadable(name));
            if (call.group(2) == null && measure.scope() != Measure.Scope.BY_NAME) {
                throw unreadable(name);
            }
            (call.group(2) == null
                            ? DoubleStream.of(Double.NaN)
                            : arguments(call.group(2).strip()))
                    .forEach(at -> requests.add(new MeasureRequest(measure, at)));
            end = call.end();
        }
        if (!text.substring(end).isBlank()) {
            throw unreadable(text.substring(end).strip());
        }
        return requests;
    }

    /** What must be asked for to get this figure, unless it comes unasked. */
    public static Optional<MeasureRequest> behind(MeasureKey key) {
        return key.at().isPresent() || key.measure().scope() == Measure.Scope.BY_NAME
                ? Optional.of(new MeasureRequest(key.measure(), key.at().orElse(Double.NaN)))
                : Optional.empty();
    }

    private static DoubleStream arguments(String text) {
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = Integer.parseInt(range.group(2));
            if (last < first || last - first > LONGEST_RANGE) {
                throw new IllegalArgumentException(
                        "the range " + text + " must rise, by " + LONGEST_RANGE + " at most");
            }
            return IntStream.rangeClosed(first, last).asDoubleStream();
        }
        if (!NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is neither a number, such as 0.5, nor a range, such as 0..20"
                            + (text.contains(",") ? "; write a decimal point, not a comma" : ""));
        }
        return DoubleStream.of(Double.parseDouble(text));
    }

    private static IllegalArgumentException unreadable(String text) {
        return new IllegalArgumentException("'" + text + "' is not a measure on request; write " + EXAMPLES);
    }
}
