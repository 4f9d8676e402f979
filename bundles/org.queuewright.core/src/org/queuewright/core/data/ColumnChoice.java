package org.queuewright.core.data;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The column that the user asks for: by heading, by position from 1, or not at all. */
record ColumnChoice(Optional<String> text) {
    private static final Pattern UNIT = Pattern.compile("[(\\[][^(\\[]*[)\\]]$");

    Optional<String> heading() {
        return text.filter(name -> !name.matches("\\d{1,9}")).map(Cell::plain);
    }

    /** 1 unless a position is given. */
    int position() {
        return heading().isPresent() ? 1 : text.map(Integer::parseInt).orElse(1);
    }

    /** The fullest row with the heading, since a title may repeat it. */
    Optional<Row> headingRow(List<Row> rows) {
        return rows.stream().filter(row -> !places(row).isEmpty()).max(Comparator.comparingInt(Row::filled));
    }

    /** Where a row has the heading: as it is typed, or else in any case, or else with a unit in brackets after it. */
    List<Integer> places(Row row) {
        return heading().stream()
                .flatMap(name -> Stream.<Predicate<String>>of(
                        name::equals,
                        cell -> folded(cell).equals(folded(name)),
                        cell -> folded(UNIT.matcher(cell).replaceFirst("")).equals(folded(name))))
                .map(alike -> IntStream.range(0, row.size())
                        .filter(index -> !row.text(index).isEmpty() && alike.test(row.text(index)))
                        .boxed()
                        .toList())
                .filter(places -> !places.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static String folded(String heading) {
        return heading.replaceAll("\\s+", " ").strip().toLowerCase(Locale.ROOT);
    }
}
