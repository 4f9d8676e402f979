package org.queuewright.core.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between columns. Commas come late, because files that use the others often have them within cells. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' '),
    /** A file of one column. No text holds its character. */
    NONE('\u001f');

    /** The rows that are looked at to find the shape of a table. */
    static final int SAMPLE = 200;

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The rows that hold anything. The stream throws UncheckedIOException at a misplaced quote. */
    Stream<Row> rows(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try {
            return CSVParser.parse(text, format).stream()
                    .map(row -> new Row(
                            row.stream()
                                    .map(Cell::plain)
                                    .filter(cell -> this != SPACES || !cell.isEmpty())
                                    .toList(),
                            (int) row.getCharacterPosition()))
                    .filter(row -> row.extent() > 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first rows, as far as they can be read with this separator. */
    List<Row> sample(String text) {
        List<Row> rows = new ArrayList<>();
        try {
            rows(text).limit(SAMPLE).forEachOrdered(rows::add);
        } catch (UncheckedIOException e) {
            // Quotes seem misplaced with the wrong separator. With the right one, reading the table reports them.
        }
        return rows;
    }
}
