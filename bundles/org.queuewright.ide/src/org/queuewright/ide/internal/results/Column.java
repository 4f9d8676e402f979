package org.queuewright.ide.internal.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column of the table.
 *
 * @param applies whether a row has anything for it
 * @param order of the rows that it applies to
 */
record Column(
        String title, boolean numeric, Predicate<Row> applies, Function<Row, String> text, Comparator<Row> order) {
    private static final Pattern DIGITS = Pattern.compile("(?<![\\d.])\\d{1,9}");

    /** Sorts {@code Line[2]} before {@code Line[10]}. */
    static Column words(String title, Function<Row, String> text) {
        Map<String, String> keys = new HashMap<>();
        return new Column(
                title,
                false,
                row -> !text.apply(row).isEmpty(),
                text,
                Comparator.comparing(
                        row -> keys.computeIfAbsent(text.apply(row), Column::padded), String.CASE_INSENSITIVE_ORDER));
    }

    static <T> Column numbers(
            String title, Function<Row, Optional<T>> cell, Function<T, String> text, ToDoubleFunction<T> size) {
        return new Column(
                title,
                true,
                row -> cell.apply(row).isPresent(),
                row -> cell.apply(row).map(text).orElse(""),
                Comparator.comparingDouble(
                        row -> size.applyAsDouble(cell.apply(row).orElseThrow())));
    }

    /** Empty cells come last in both directions. */
    List<Row> sort(List<Row> rows, boolean rising) {
        return Stream.concat(
                        rows.stream().filter(applies).sorted(rising ? order : order.reversed()),
                        rows.stream().filter(applies.negate()))
                .toList();
    }

    private static String padded(String text) {
        return DIGITS.matcher(text)
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    }
}
