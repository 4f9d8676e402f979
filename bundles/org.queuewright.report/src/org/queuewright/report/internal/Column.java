package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of one column of a table, headings included, all padded to one width. */
record Column(List<String> lines, int width) {
    private static final String GAP = "   ";

    /** Text, aligned on the left. */
    static Column left(List<String> cells) {
        int width = widest(cells);
        return new Column(
                cells.stream()
                        .map(cell -> cell + " ".repeat(width - Text.width(cell)))
                        .toList(),
                width);
    }

    /** Numbers, aligned on their decimal points. */
    static Column decimal(List<String> cells) {
        int whole = cells.stream().mapToInt(Column::wholeWidth).max().orElse(0);
        return left(cells.stream()
                .map(cell -> " ".repeat(whole - wholeWidth(cell)) + cell)
                .toList());
    }

    /** Sets columns side by side, leaving out the empty ones. */
    static Column join(String gap, List<Column> columns) {
        List<Column> filled =
                columns.stream().filter(column -> column.width > 0).toList();
        return left(IntStream.range(0, columns.get(0).lines.size())
                .mapToObj(row ->
                        filled.stream().map(column -> column.lines.get(row)).collect(Collectors.joining(gap)))
                .toList());
    }

    /** This column under headings. Numbers move to the middle of a heading that is wider than they are. */
    Column under(List<String> headings, boolean centred) {
        int spare = centred ? Math.max(0, widest(headings) - width) / 2 : 0;
        List<String> all = new ArrayList<>();
        for (String heading : headings) {
            int total = Math.max(width, widest(headings));
            all.add(" ".repeat(centred ? (total - Text.width(heading)) / 2 : 0) + heading);
        }
        lines.forEach(line -> all.add(" ".repeat(spare) + line));
        return left(all);
    }

    /** As {@link #table(Column, List)}, but a table too wide for the page breaks first before the given column. */
    static String table(Column labels, List<Column> columns, int seam) {
        int width = labels.width
                + columns.stream()
                        .mapToInt(column -> GAP.length() + column.width)
                        .sum();
        if (width <= Text.PAGE_WIDTH || seam <= 0 || seam >= columns.size()) {
            return table(labels, columns);
        }
        return table(labels, columns.subList(0, seam)) + "\n" + table(labels, columns.subList(seam, columns.size()));
    }

    /** The labels and the columns as text. What the page has no room for goes below, with the labels again. */
    private static String table(Column labels, List<Column> columns) {
        List<String> bands = new ArrayList<>();
        int next = 0;
        do {
            List<Column> band = new ArrayList<>(List.of(labels));
            int used = labels.width;
            while (next < columns.size()
                    && (band.size() == 1 || used + GAP.length() + columns.get(next).width <= Text.PAGE_WIDTH)) {
                used += GAP.length() + columns.get(next).width;
                band.add(columns.get(next++));
            }
            bands.add(join(GAP, band).text());
        } while (next < columns.size());
        return String.join("\n", bands);
    }

    String text() {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static int widest(List<String> cells) {
        return cells.stream().mapToInt(Text::width).max().orElse(0);
    }

    private static int wholeWidth(String number) {
        int end = 0;
        while (end < number.length() && ".e".indexOf(number.charAt(end)) < 0) {
            end++;
        }
        return end;
    }
}
