package org.queuewright.core.data;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What stands above the values of a column.
 *
 * @param row the headings, if the table has any
 * @param index of the column, from 0
 * @param rowsAbove titles, headings and units
 * @param unit the one that the heading, or a row of units below it, names
 */
record Header(Optional<Row> row, int index, int rowsAbove, Optional<Unit> unit) {
    /** Starts with a letter, and is none of the words that programs write for a missing number. */
    private static final Pattern HEADING =
            Pattern.compile("(?is)(?!#?(nan|na|n/a|null|none|inf|infinity|div/0!|\\w+[!?])$)[_(\\[#% ]*\\p{L}.*");

    private static final Pattern UNITS = Pattern.compile("(?i)[(\\[].*[)\\]]|[hms:]+:[hms:]+|[dmy]+[-/.][dmy].*");

    static Header find(DataTable table) {
        List<Row> head = table.head();
        if (head.isEmpty()) {
            throw table.source().problem("holds no values");
        }
        return table.choice().heading().isPresent() ? byHeading(table, head) : byPosition(table, head);
    }

    static List<String> columns(List<Row> head) {
        if (head.isEmpty()) {
            return List.of();
        }
        Row top = top(head);
        return IntStream.range(0, top.extent())
                .mapToObj(index -> !top.hasValue()
                                && !top.text(index).isEmpty()
                                && Collections.frequency(top.cells(), top.text(index)) == 1
                        ? top.text(index)
                        : String.valueOf(index + 1))
                .toList();
    }

    String name() {
        return row.map(headings -> headings.text(index)).orElse("");
    }

    private static Header byHeading(DataTable table, List<Row> head) {
        DataSource source = table.source();
        String name = Cell.quote(table.choice().heading().orElseThrow());
        Row row = table.choice()
                .headingRow(head)
                .orElseThrow(() -> source.problem("has no column " + name + "; it has " + shown(head)));
        List<Integer> places = table.choice().places(row);
        if (places.size() > 1) {
            throw source.problem("has several columns " + name + "; choose by position, as in "
                    + source.written(DataOption.COLUMN, String.valueOf(places.get(0) + 1)));
        }
        return below(head, head.indexOf(row), places.get(0));
    }

    private static Header byPosition(DataTable table, List<Row> head) {
        DataSource source = table.source();
        int width =
                head.stream().skip(firstFull(head)).mapToInt(Row::extent).max().orElse(0);
        if (width == 0) {
            throw source.problem(
                    "holds no values; it starts with " + head.get(0).shown());
        }
        if (table.choice().text().isEmpty() && width > 1) {
            throw source.problem("has " + width + " columns (" + shown(head) + "); choose one by heading or by"
                    + " position, as in " + source.written(DataOption.COLUMN, String.valueOf(width)));
        }
        int index = table.choice().position() - 1;
        if (index < 0 || index >= width) {
            throw source.problem("has no column " + (index + 1) + "; positions run from 1 to " + width);
        }
        int at = headings(head);
        if (at > 0
                && isUnits(head.get(at), index)
                && !head.get(at - 1).hasValue()
                && head.get(at - 1).filled() >= head.get(at).filled()) {
            at--;
        }
        if (at < 0) {
            refuseNumberAsHeading(table, head, index);
            return new Header(Optional.empty(), index, 0, Optional.empty());
        }
        Cell heading = head.get(at).cell(index);
        if (heading.text().isEmpty()) {
            return new Header(Optional.empty(), index, at + 1, Optional.empty());
        }
        // Below another text, "about 5" is more likely a spoilt first value than a heading.
        if (!HEADING.matcher(heading.text()).matches()
                || at > 0 && heading.text().matches("(?s).*\\d.*")) {
            throw table.problem(
                    heading,
                    heading.quoted() + " is not a number or a time; if it is a heading, choose the column by it");
        }
        return below(head, at, index);
    }

    private static Header below(List<Row> head, int at, int index) {
        Row row = head.get(at);
        boolean units = at + 1 < head.size() && isUnits(head.get(at + 1), index);
        Optional<Unit> unit =
                units ? Unit.named(head.get(at + 1).text(index).replaceAll("[()\\[\\]]", "")) : Optional.empty();
        return new Header(
                Optional.of(row), index, at + (units ? 2 : 1), unit.or(() -> Unit.ofHeading(row.text(index))));
    }

    /** A column without a unit has nothing in such a row, or a dash. */
    private static boolean isUnits(Row row, int index) {
        boolean nothingElse =
                row.size() > 1 && row.cells().stream().allMatch(cell -> cell.matches("[-–]?") || isUnit(cell));
        return !row.hasValue() && (isUnit(row.text(index)) || nothingElse);
    }

    private static boolean isUnit(String cell) {
        return Unit.named(cell).isPresent() || UNITS.matcher(cell).matches() && !cell.matches("(?s).*\\d.*");
    }

    /** The first row with a value that is as full as most such rows, which the details of an export are not. */
    private static int firstFull(List<Row> head) {
        int[] filled = head.stream()
                .filter(Row::hasValue)
                .mapToInt(Row::filled)
                .sorted()
                .toArray();
        return IntStream.range(0, head.size())
                .filter(at -> head.get(at).hasValue() && head.get(at).filled() >= filled[filled.length / 2])
                .findFirst()
                .orElse(head.size());
    }

    /** The last row without a value above the table, or -1. */
    private static int headings(List<Row> head) {
        int at = firstFull(head) - 1;
        while (at >= 0 && head.get(at).hasValue()) {
            at--;
        }
        return at;
    }

    private static String shown(List<Row> head) {
        return top(head).shown();
    }

    /** The headings, or else the first row. */
    private static Row top(List<Row> head) {
        int at = Math.max(0, headings(head));
        Row last = head.get(at);
        boolean units = at > 0
                && IntStream.range(0, last.size()).anyMatch(index -> isUnits(last, index))
                && head.get(at - 1).filled() >= last.filled();
        return head.get(units ? at - 1 : at);
    }

    private static void refuseNumberAsHeading(DataTable table, List<Row> head, int index) {
        Row first = head.get(0);
        Row second = head.get(Math.min(1, head.size() - 1));
        for (int other = 0; other < first.size(); other++) {
            if (other != index
                    && !Cell.isValue(first.text(other))
                    && HEADING.matcher(first.text(other)).matches()
                    && Cell.isValue(second.text(other))) {
                throw table.problem(
                        first.cell(index),
                        "it is unclear whether " + first.cell(index).quoted()
                                + " is a heading or a value; give the column a heading that starts with a letter");
            }
        }
    }
}
