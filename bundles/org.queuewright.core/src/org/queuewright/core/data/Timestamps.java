package org.queuewright.core.data;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates with or without a time, and times with AM or PM. One without an offset is on a clock that is never reset. */
final class Timestamps {
    private static final String DATE = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+\\.?,? )?"
            + "(?<a>\\d{1,4}+|[a-z]{3,9}+)(?:st|nd|rd|th)?(?<mark>[-/. ]) ?"
            + "(?<b>\\d{1,2}+|[a-z]{3,9}+)(?:st|nd|rd|th)?[-/., ] ?(?<c>\\d{4}|\\d{1,2})(?!\\d)";
    private static final String TIME = "(?<hour>\\d{1,2}):(?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}+))?)?(?: ?(?<half>[ap])\\.?m\\.?)?"
            + " ?(?<zone>z|utc|gmt)?(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern STAMP =
            Pattern.compile("(?i)(?:" + DATE + ")?(?:(?:^|t|:|,? ++(?:at )?)" + TIME + ")?");

    private static final Pattern YEAR = Pattern.compile("\\d\\d|\\d{4}");
    private static final Pattern DAY = Pattern.compile("\\d\\d?");

    private final DataColumn column;

    private Timestamps(DataColumn column) {
        this.column = column;
    }

    /** A bare 8:30:00 is left to {@link Durations}, and 1.2.3 and 1 234 567 are no dates. */
    static boolean matches(String text) {
        Matcher stamp = STAMP.matcher(text);
        if (!stamp.matches() || Numerals.matches(text)) {
            return false;
        }
        if (stamp.group("a") == null) {
            return stamp.group("hour") != null && !Durations.isClock(text);
        }
        return (stamp.group("a").length() == 4 || stamp.group("c").length() > 1)
                && Stream.of("a", "b").map(stamp::group).allMatch(part -> number(part) >= 0);
    }

    /** In seconds, from each to the next. Day and month must be told apart only if that makes a difference. */
    static double[] steps(DataColumn column) {
        Timestamps stamps = new Timestamps(column);
        List<String> orders = new ArrayList<>();
        List<double[]> readings = new ArrayList<>();
        List<IllegalArgumentException> faults = new ArrayList<>();
        for (String order :
                column.source().choice(DataOption.DATES).map(List::of).orElseGet(stamps::orders)) {
            try {
                readings.add(stamps.steps(order));
                orders.add(order);
            } catch (IllegalArgumentException e) {
                faults.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw new IllegalArgumentException(String.join(
                    "; or else ",
                    faults.stream()
                            .map(Throwable::getMessage)
                            .distinct()
                            .limit(2)
                            .toList()));
        }
        for (int other = 1; other < readings.size(); other++) {
            if (!Arrays.equals(readings.get(0), readings.get(other))) {
                Cell first = column.cells().get(0);
                throw column.unclear(
                        first,
                        "the order of day, month and year in " + first.quoted() + " is unclear",
                        DataOption.DATES,
                        orders.get(0),
                        orders.get(other));
            }
        }
        return readings.get(0);
    }

    /** The orders in which dates like the first are written somewhere. */
    private List<String> orders() {
        Matcher first = parse(column.cells().get(0));
        if (first.group("a") == null || first.group("a").matches("\\d{4}")) {
            return List.of("ymd");
        }
        if (!Character.isDigit(first.group("a").charAt(0))) {
            return List.of("mdy");
        }
        if (first.group("mark").equals(".")
                || !Character.isDigit(first.group("b").charAt(0))) {
            return List.of("dmy");
        }
        return first.group("c").length() == 4 ? List.of("dmy", "mdy") : DataOption.DATES.choices();
    }

    private double[] steps(String order) {
        List<Cell> cells = column.cells();
        Matcher first = parse(cells.get(0));
        Instant before = instant(cells.get(0), first, order);
        double[] steps = new double[cells.size() - 1];
        for (int at = 0; at < steps.length; at++) {
            Cell cell = cells.get(at + 1);
            Matcher stamp = parse(cell);
            if (zoned(stamp) != zoned(first) || (stamp.group("a") == null) != (first.group("a") == null)) {
                throw column.problem(
                        cell,
                        "only one of " + cell.quoted() + " and " + cells.get(0).quoted() + " has a "
                                + (zoned(stamp) == zoned(first) ? "date" : "time zone"));
            }
            Instant now = instant(cell, stamp, order);
            Duration step = Duration.between(before, now);
            steps[at] = (step.getSeconds() * 1e9 + step.getNano()) / 1e9;
            before = now;
        }
        return steps;
    }

    private Matcher parse(Cell cell) {
        Matcher stamp = STAMP.matcher(cell.text());
        if (!stamp.matches()) {
            throw column.problem(
                    cell,
                    cell.quoted() + " is not a timestamp such as 2024-01-31 08:30:00, as others in the column are");
        }
        return stamp;
    }

    private static boolean zoned(Matcher stamp) {
        return stamp.group("zone") != null || stamp.group("offset") != null;
    }

    private Instant instant(Cell cell, Matcher stamp, String order) {
        try {
            return date(stamp, order)
                    .atTime(time(stamp))
                    .toInstant(ZoneOffset.of(Objects.toString(stamp.group("offset"), "Z")));
        } catch (DateTimeException e) {
            throw column.problem(cell, cell.quoted() + " is not a valid time in the order " + order);
        }
    }

    private static LocalDate date(Matcher stamp, String order) {
        if (stamp.group("a") == null) {
            return LocalDate.EPOCH;
        }
        List<String> parts = Stream.of("a", "b", "c").map(stamp::group).toList();
        String year = parts.get(order.indexOf('y'));
        String day = parts.get(order.indexOf('d'));
        if (!YEAR.matcher(year).matches() || !DAY.matcher(day).matches()) {
            throw new DateTimeException("another order");
        }
        // As POSIX has it, 69 is 1969 and 68 is 2068.
        int century = year.length() == 4 ? 0 : number(year) < 69 ? 2000 : 1900;
        return LocalDate.of(century + number(year), number(parts.get(order.indexOf('m'))), number(day));
    }

    private static LocalTime time(Matcher stamp) {
        if (stamp.group("hour") == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = number(stamp.group("hour"));
        if (stamp.group("half") != null) {
            if (hour > 12) {
                throw new DateTimeException("no such hour");
            }
            hour = hour % 12 + (stamp.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        String nanoseconds = (Objects.toString(stamp.group("fraction"), "") + "000000000").substring(0, 9);
        return LocalTime.of(
                hour,
                number(stamp.group("minute")),
                Optional.ofNullable(stamp.group("second"))
                        .map(Timestamps::number)
                        .orElse(0),
                number(nanoseconds));
    }

    /** Digits, or the English name of a month. Other words give -1. */
    private static int number(String part) {
        if (Character.isDigit(part.charAt(0))) {
            return Integer.parseInt(part);
        }
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(part.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(-1);
    }
}
