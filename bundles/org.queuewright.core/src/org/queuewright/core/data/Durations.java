package org.queuewright.core.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time that carry their own units: 1:02:03, 2 days 1:02:03, 1h 30min, 90 s and PT1M30S. */
final class Durations {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:(?<days>\\d{1,9})(?: ?d(?:ays?)?,? ?|\\.(?=\\d+:\\d+:)))?(?<first>\\d{1,9}):(?<second>[0-5]\\d)"
                    + "(?::(?<third>[0-5]\\d))?(?:[.,](?<fraction>\\d{1,18}))?");
    private static final Pattern STOPWATCH = Pattern.compile("\\d++:\\d\\d[.,]\\d++");
    private static final Pattern PART = Pattern.compile("(\\d[\\d.,]*+) ?(\\p{L}++)\\.?,? ?");
    private static final Pattern PARTS = Pattern.compile("(?:" + PART.pattern() + "){1,6}");

    /** Without years and months, which have no fixed length. */
    private static final Pattern ISO = Pattern.compile("P(?:\\d++D)?(?:T(?:[\\d.,]++[HMS]){1,3})?");

    private final DataColumn column;
    private final Numerals numerals;
    private final Optional<Unit> leading;

    private Durations(DataColumn column, Optional<Unit> leading) {
        this.column = column;
        this.leading = leading;
        numerals = Numerals.of(
                column,
                column.cells().stream()
                        .flatMap(cell ->
                                parts(cell.text()).stream().map(part -> new Cell(part.group(1), cell.position())))
                        .toList());
    }

    static boolean matches(String text) {
        return isClock(text) || !parts(text).isEmpty();
    }

    static boolean isClock(String text) {
        return CLOCK.matcher(text).matches();
    }

    /**
     * In seconds.
     *
     * @param leading the unit of the 12 in 12:30, if it is known
     */
    static double[] read(DataColumn column, Optional<Unit> leading) {
        // Only seconds have decimals.
        boolean stopwatch = column.cells().stream()
                .anyMatch(cell -> STOPWATCH.matcher(cell.text()).matches());
        Durations durations = new Durations(column, stopwatch ? Optional.of(Unit.MINUTE) : leading);
        return column.cells().stream().mapToDouble(durations::seconds).toArray();
    }

    private static List<MatchResult> parts(String text) {
        String words = ISO.matcher(text).matches() ? text.replaceAll("[PT]", "") : text;
        if (!PARTS.matcher(words).matches()) {
            return List.of();
        }
        List<MatchResult> parts = PART.matcher(words).results().toList();
        return parts.stream().allMatch(part -> Unit.named(part.group(2)).isPresent()) ? parts : List.of();
    }

    private double seconds(Cell cell) {
        Matcher clock = CLOCK.matcher(cell.text());
        if (clock.matches()) {
            return seconds(cell, clock);
        }
        List<MatchResult> parts = parts(cell.text());
        if (parts.isEmpty() && !cell.text().equals("0")) {
            throw column.problem(
                    cell, cell.quoted() + " is not a duration such as 1:02:03 or 90 s, as others in the column are");
        }
        return parts.stream()
                .mapToDouble(part -> Unit.named(part.group(2))
                        .orElseThrow()
                        .in(Unit.SECOND, numerals.value(column, new Cell(part.group(1), cell.position()))))
                .sum();
    }

    private double seconds(Cell cell, Matcher clock) {
        double whole = 60.0 * Long.parseLong(clock.group("first")) + Integer.parseInt(clock.group("second"));
        if (clock.group("third") != null) {
            whole = 60 * whole + Integer.parseInt(clock.group("third"));
        } else if (clock.group("days") != null || startsWithHours(cell)) {
            whole *= 60;
        }
        if (clock.group("days") != null) {
            whole += Unit.DAY.in(Unit.SECOND, Long.parseLong(clock.group("days")));
        }
        return clock.group("fraction") == null
                ? whole
                : Double.parseDouble((long) whole + "." + clock.group("fraction"));
    }

    private boolean startsWithHours(Cell cell) {
        return leading.filter(unit -> unit == Unit.HOUR || unit == Unit.MINUTE)
                        .orElseThrow(() -> column.unclear(
                                cell,
                                cell.quoted() + " may be hours and minutes, or minutes and seconds",
                                DataOption.UNIT,
                                "h",
                                "min"))
                == Unit.HOUR;
    }
}
