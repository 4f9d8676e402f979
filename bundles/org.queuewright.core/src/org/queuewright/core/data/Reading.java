package org.queuewright.core.data;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds out whether a column holds numbers, durations or timestamps, and brings them to the wanted unit. */
final class Reading {
    /** Spreadsheets count days from 1900 and Unix seconds from 1970, so their clocks read more than this. */
    private static final double CLOCK_READING = 10_000;

    /** Among fewer values, the last may be the sum of the others by chance. */
    private static final int LEAST_SUMMED = 10;

    private final DataColumn column;
    private final DataSource source;
    private final List<Cell> cells;
    private final Optional<String> meaning;
    private final Optional<Unit> wanted;

    Reading(DataColumn column) {
        this.column = column;
        source = column.source();
        cells = column.cells();
        meaning = source.choice(DataOption.AS);
        wanted = Unit.named(source.context().timeUnit());
        // A misspelt option is an error even where the file does not need it.
        source.choice(DataOption.DATES);
        source.choice(DataOption.DECIMAL);
        source.unit();
    }

    Measurements measurements() {
        String sample = cells.stream()
                .map(Cell::text)
                .filter(text -> !text.equals("0") && Cell.isValue(text))
                .findFirst()
                .orElse("0");
        if (Numerals.matches(sample)) {
            return numbers();
        }
        if (Durations.matches(sample)) {
            return durations(Durations.isClock(sample));
        }
        if (meaning.isPresent() && !saysTimestamps()) {
            throw column.problem(
                    cells.get(0), Cell.quote(sample) + " is a timestamp, and cannot be read as a duration");
        }
        return converted(gaps(Timestamps.steps(column)), true, Unit.SECOND);
    }

    private Measurements numbers() {
        double[] numbers = Numerals.read(column);
        double least = DoubleStream.of(numbers).min().orElseThrow();
        if (least > CLOCK_READING && DoubleStream.of(numbers).allMatch(number -> number < 2 * least)) {
            refuseIfOrdered(numbers, "readings of a clock, such as a spreadsheet's days or Unix seconds");
        }
        double[] values = lengths(numbers);
        Optional<Unit> unit = source.unit();
        Optional<Unit> headed = column.header().unit();
        if (unit.isEmpty() && headed.isPresent() && wanted.isPresent() && !headed.equals(wanted)) {
            throw column.unclear(
                    cells.get(0),
                    "the heading says that the numbers are in " + headed.get().symbol() + ", but the time unit is "
                            + wanted.get().symbol() + ", so their unit must be given",
                    DataOption.UNIT,
                    headed.get().symbol(),
                    wanted.get().symbol());
        }
        if (unit.isPresent()) {
            return converted(values, saysTimestamps(), unit.get());
        }
        if (saysTimestamps() && least > CLOCK_READING && headed.isEmpty()) {
            throw column.unclear(cells.get(0), "the unit of this clock is unclear", DataOption.UNIT, "d", "s");
        }
        String label = source.context().timeUnit();
        return new Measurements(
                values,
                column.header().name(),
                saysTimestamps(),
                label.isEmpty() ? headed.map(Unit::symbol).orElse("") : label);
    }

    private Measurements durations(boolean clock) {
        if (clock && meaning.isEmpty()) {
            double[] asMinutes = Durations.read(column, Optional.of(Unit.MINUTE));
            if (DoubleStream.of(asMinutes).allMatch(seconds -> seconds < Unit.DAY.in(Unit.SECOND, 1))) {
                refuseIfOrdered(asMinutes, "times of day");
            }
        }
        Optional<Unit> leading = source.unit().or(() -> Optional.of(Unit.HOUR).filter(hour -> saysTimestamps()));
        return converted(lengths(Durations.read(column, leading)), saysTimestamps(), Unit.SECOND);
    }

    private boolean saysTimestamps() {
        return meaning.filter("timestamps"::equals).isPresent();
    }

    /** A log of several days falls back once a night, so four steps in five are enough. */
    private void refuseIfOrdered(double[] values, String suspicion) {
        double[] steps = steps(values);
        long rises = DoubleStream.of(steps).filter(step -> step > 0).count();
        long falls = DoubleStream.of(steps).filter(step -> step < 0).count();
        if (meaning.isEmpty() && rises + falls >= 2 && Math.max(rises, falls) >= 4 * Math.min(rises, falls)) {
            throw column.unclear(
                    cells.get(0),
                    "the values from " + cells.get(0).quoted() + " on are in order, so they may be " + suspicion,
                    DataOption.AS,
                    "timestamps",
                    "durations");
        }
    }

    private double[] lengths(double[] values) {
        if (saysTimestamps()) {
            return gaps(steps(values));
        }
        int last = values.length - 1;
        double others = DoubleStream.of(values).limit(last).sum();
        if (meaning.isEmpty()
                && DoubleStream.of(values).filter(value -> value > 0).count() > LEAST_SUMMED
                && Math.abs(values[last] - others) < 1e-3 * others) {
            throw column.problem(
                    cells.get(last),
                    cells.get(last).quoted() + " is the sum of the values above it; delete it, or add "
                            + source.written(DataOption.AS, "durations") + " if it was measured");
        }
        return values;
    }

    /** In decimal, since in binary 1700000000.2 - 1700000000.1 is not 0.1. */
    private static double[] steps(double[] readings) {
        return IntStream.range(1, readings.length)
                .mapToDouble(at -> BigDecimal.valueOf(readings[at])
                        .subtract(BigDecimal.valueOf(readings[at - 1]))
                        .doubleValue())
                .toArray();
    }

    /** In the order of time, whether the oldest or the newest row comes first. */
    private double[] gaps(double[] steps) {
        if (steps.length == 0) {
            throw source.problem("has only one timestamp, and a gap takes two");
        }
        boolean newestFirst = DoubleStream.of(steps).map(Math::signum).sum() < 0;
        double[] gaps = new double[steps.length];
        for (int at = 0; at < steps.length; at++) {
            if (newestFirst ? steps[at] > 0 : steps[at] < 0) {
                throw column.problem(
                        cells.get(at + 1),
                        cells.get(at + 1).quoted() + " is out of order after "
                                + cells.get(at).quoted()
                                + "; sort the rows by time, and give times of several days their dates");
            }
            gaps[newestFirst ? steps.length - 1 - at : at] = Math.abs(steps[at]);
        }
        return gaps;
    }

    private Measurements converted(double[] values, boolean gaps, Unit unit) {
        String label = source.context().timeUnit();
        boolean model = source.syntax() == DataSource.Syntax.MODEL;
        if (wanted.isEmpty() && (model || !label.isEmpty())) {
            throw source.problem("holds times with a unit, so " + (model ? "the network's timeUnit" : "--time-unit")
                    + " must be one of " + String.join(", ", DataOption.UNIT.choices())
                    + (label.isEmpty() ? "" : ", but is " + Cell.quote(label)));
        }
        Unit target = wanted.orElse(unit);
        return new Measurements(
                DoubleStream.of(values).map(value -> unit.in(target, value)).toArray(),
                column.header().name(),
                gaps,
                target.symbol());
    }
}
