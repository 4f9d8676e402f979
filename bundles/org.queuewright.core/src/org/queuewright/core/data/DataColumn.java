package org.queuewright.core.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of one column, between its heading and the totals at its foot. */
final class DataColumn {
    static final int MOST_ROWS = 2_000_000;

    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand |sub-?)?totals?|sum|summe|gesamt|totale|totaal|somme|suma) ?:?");
    private static final Pattern AVERAGE = Pattern.compile("(?i)(average|avg|mean|median|mittelwert|moyenne) ?:?");

    private final DataTable table;
    private final Header header;
    private final List<Cell> cells = new ArrayList<>();
    /** The rows since the last ordinary one that seem to sum up the table. */
    private final List<Row> summaries = new ArrayList<>();
    /** Whether "Average" has turned out to be an ordinary label, such as a rating. */
    private boolean averagesAreData;

    private int width;

    DataColumn(DataSource source) {
        table = new DataTable(source);
        header = Header.find(table);
        table.forEachFrom(header.rowsAbove(), this::take);
        if (averagesAreData) {
            summaries.stream()
                    .takeWhile(row -> !TOTAL.matcher(label(row)).matches())
                    .forEach(this::add);
        }
        // A column may be shorter than its neighbours.
        while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.isEmpty()) {
            throw source.problem("holds no values"
                    + source.option(DataOption.COLUMN)
                            .map(name -> " in column " + Cell.quote(name))
                            .orElse(""));
        }
        for (Cell cell : cells) {
            if (cell.text().isEmpty()) {
                throw problem(
                        cell, "the cell in column " + (header.index() + 1) + " is empty; fill it or delete the row");
            }
        }
    }

    DataSource source() {
        return table.source();
    }

    Separator separator() {
        return table.separator();
    }

    Header header() {
        return header;
    }

    /** At least one, and none is empty. */
    List<Cell> cells() {
        return cells;
    }

    IllegalArgumentException problem(Cell cell, String message) {
        return table.problem(cell, message);
    }

    /** A cell that can be read in two ways, each with the value of an option that says so. */
    IllegalArgumentException unclear(Cell cell, String doubt, DataOption option, String one, String other) {
        return problem(
                cell, doubt + "; add " + source().written(option, one) + " or " + source().written(option, other));
    }

    private void take(Row row) {
        if (cells.size() + summaries.size() == MOST_ROWS) {
            throw source().problem("has more than " + MOST_ROWS / 1_000_000 + " million rows");
        }
        String label = label(row);
        if (TOTAL.matcher(label).matches() || AVERAGE.matcher(label).matches()) {
            summaries.add(row);
            return;
        }
        for (Row summary : summaries) {
            if (TOTAL.matcher(label(summary)).matches()) {
                throw problem(summary.cell(0), Cell.quote(label(summary)) + " sums up other rows; delete this one");
            }
            averagesAreData = true;
            add(summary);
        }
        summaries.clear();
        add(row);
    }

    private static String label(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
    }

    /** A row of another length may have slipped, as it does at a decimal comma without quotes. */
    private void add(Row row) {
        if (width == 0) {
            width = row.size();
        }
        Row headings = header.row().orElse(row);
        boolean underHeadings = row.extent() <= headings.size() && row.size() >= headings.extent();
        if (!underHeadings || row.size() != width) {
            throw problem(
                    row.cell(0),
                    (underHeadings ? "the first row has " + width : "the headings have " + headings.size())
                            + " cells, but this row has " + row.size() + ": " + row.shown()
                            + (separator() == Separator.COMMA && row.size() > Math.min(width, headings.size())
                                    ? "; a value with a comma in it needs quotes"
                                    : ""));
        }
        cells.add(row.cell(header.index()));
    }
}
