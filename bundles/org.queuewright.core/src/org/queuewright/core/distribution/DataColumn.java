package org.queuewright.core.distribution;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;

/** Reads one column of times from a CSV file. Whatever could be read in two ways is refused. */
final class DataColumn {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[\\d.]*,[\\d.,]+");
    private static final Pattern POSITION = Pattern.compile("\\d{1,9}");
    /** Starts with a letter, and is none of the words that programs write for a missing number. */
    private static final Pattern HEADING =
            Pattern.compile("(?is)(?!(nan|na|n/a|null|none|inf|infinity)$)[_(\\[]*\\p{L}.*");

    private final DataTable table;
    private final CSVRecord first;

    private DataColumn(DataTable table) {
        this.table = table;
        first = table.rows().stream().findFirst().orElseThrow(() -> table.problem("holds no values"));
    }

    /** The column is a heading or a position from 1, and may be left out when the file has only one. */
    static Observations read(Path folder, String file, Optional<String> column) {
        return new DataColumn(new DataTable(folder, file)).read(column.map(String::strip));
    }

    private Observations read(Optional<String> column) {
        Optional<String> heading = column.filter(name -> !POSITION.matcher(name).matches());
        int index = heading.isPresent() ? byHeading(heading.get()) : byPosition(column);
        int start = heading.isPresent() || hasHeading(index) ? 1 : 0;
        List<CSVRecord> rows = table.rows();
        for (CSVRecord row : rows) {
            if (row.size() != first.size()) {
                throw table.problem(
                        row, "the first row has " + first.size() + " cells, but this one has " + row.size());
            }
        }
        // A column may be shorter than its neighbours.
        int end = rows.size();
        while (end > start && rows.get(end - 1).get(index).isEmpty()) {
            end--;
        }
        if (end == start) {
            throw table.problem("holds no values"
                    + column.map(name -> " in column '" + name + "'").orElse(""));
        }
        return new Observations(rows.subList(start, end).stream()
                .mapToDouble(row -> value(row, index))
                .toArray());
    }

    private int byHeading(String heading) {
        List<String> headings = first.toList();
        int index = headings.indexOf(heading);
        if (index < 0) {
            throw table.problem("has no column '" + heading + "'; its first row holds " + firstRow());
        }
        if (index != headings.lastIndexOf(heading)) {
            throw table.problem(
                    "has several columns '" + heading + "'; choose by position, as in column=\"" + (index + 1) + "\"");
        }
        return index;
    }

    private int byPosition(Optional<String> column) {
        if (column.isEmpty() && first.size() > 1) {
            throw table.problem("has " + first.size() + " columns (" + firstRow()
                    + "); choose one with column=\"...\", by heading or by position, and write decimals with a point");
        }
        int position = column.map(Integer::parseInt).orElse(1);
        if (position < 1 || position > first.size()) {
            throw table.problem("has no column " + position + "; positions run from 1 to " + first.size());
        }
        return position - 1;
    }

    private boolean hasHeading(int index) {
        if (HEADING.matcher(first.get(index)).matches()) {
            return true;
        }
        CSVRecord second = table.rows().get(Math.min(1, table.rows().size() - 1));
        for (int other = 0; other < Math.min(first.size(), second.size()); other++) {
            if (HEADING.matcher(first.get(other)).matches()
                    && NUMBER.matcher(second.get(other)).matches()) {
                throw table.problem(
                        first,
                        "it is unclear whether '" + first.get(index)
                                + "' is a heading or a value; give the column a heading that starts with a letter");
            }
        }
        return false;
    }

    private double value(CSVRecord row, int index) {
        String cell = row.get(index);
        if (cell.isEmpty()) {
            throw table.problem(row, "the cell in column " + (index + 1) + " is empty");
        }
        if (!NUMBER.matcher(cell).matches()) {
            String hint = WITH_COMMA.matcher(cell).matches() ? "; write decimals with a point, and no commas" : "";
            throw table.problem(row, "'" + cell + "' is not a number" + hint);
        }
        double value = Double.parseDouble(cell);
        if (value < 0 || Double.isInfinite(value)) {
            throw table.problem(row, "'" + cell + "' is " + (value < 0 ? "negative" : "too large"));
        }
        return value;
    }

    private String firstRow() {
        return first.stream().map(cell -> "'" + cell + "'").collect(Collectors.joining(", "));
    }
}
