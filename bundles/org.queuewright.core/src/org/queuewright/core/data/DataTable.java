package org.queuewright.core.data;

import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The rows of a data file, split at the separator that its first rows show. */
final class DataTable {
    private final DataSource source;
    private final ColumnChoice choice;
    private final String text;
    private final Map<Separator, List<Row>> samples = new EnumMap<>(Separator.class);
    private final Separator separator;

    DataTable(DataSource source) {
        this.source = source;
        choice = new ColumnChoice(source.option(DataOption.COLUMN));
        text = DataText.read(source);
        Stream.of(Separator.values()).forEach(each -> samples.put(each, each.sample(text)));
        separator = byHeading().orElseGet(this::byValues);
    }

    DataSource source() {
        return source;
    }

    ColumnChoice choice() {
        return choice;
    }

    Separator separator() {
        return separator;
    }

    /** The first rows. */
    List<Row> head() {
        try {
            return separator.rows(text).limit(Separator.SAMPLE).toList();
        } catch (UncheckedIOException e) {
            throw invalid(e);
        }
    }

    /** Rows are not kept, since only one cell of each is wanted. */
    void forEachFrom(int first, Consumer<Row> action) {
        try {
            separator.rows(text).skip(first).forEachOrdered(action);
        } catch (UncheckedIOException e) {
            throw invalid(e);
        }
    }

    IllegalArgumentException problem(Cell cell, String message) {
        long line = text.substring(0, cell.position()).lines().count() + 1;
        return new IllegalArgumentException(source.file() + ", line " + line + ": " + message);
    }

    private IllegalArgumentException invalid(UncheckedIOException e) {
        return source.problem("is not valid CSV: " + e.getCause().getMessage());
    }

    /** Spaces come after none at all, since a heading may have several words. */
    private Optional<Separator> byHeading() {
        return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA, Separator.NONE)
                .filter(each -> choice.headingRow(samples.get(each))
                        .filter(row -> each == Separator.NONE || row.size() > 1)
                        .isPresent())
                .findFirst()
                .or(() -> Optional.of(Separator.SPACES)
                        .filter(spaces -> byValues() == Separator.NONE
                                && choice.headingRow(samples.get(spaces)).isPresent()));
    }

    private Separator byValues() {
        List<Separator> marks = List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA);
        long whole = samples.get(Separator.NONE).stream().filter(Row::hasValue).count();
        long most =
                Math.max(whole, marks.stream().mapToLong(this::splitRows).max().orElseThrow());
        List<Separator> likely =
                marks.stream().filter(mark -> 2 * splitRows(mark) > most).toList();
        if (likely.containsAll(List.of(Separator.TAB, Separator.SEMICOLON))) {
            throw source.problem("has both tabs and semicolons in its rows, so it is unclear which separates the"
                    + " columns; choose the column by its heading");
        }
        if (!likely.isEmpty()) {
            return likely.get(0) == Separator.COMMA && commasAreInValues() ? Separator.NONE : likely.get(0);
        }
        List<Row> spaced =
                samples.get(Separator.SPACES).stream().filter(Row::hasValue).toList();
        boolean numbers = spaced.stream()
                .allMatch(row -> row.size() > 1 && row.cells().stream().allMatch(Numerals::matches));
        return !spaced.isEmpty() && (numbers || choice.position() > 1 && whole == 0)
                ? Separator.SPACES
                : Separator.NONE;
    }

    private long splitRows(Separator mark) {
        return samples.get(mark).stream()
                .filter(row -> row.size() > 1 && row.hasValue())
                .count();
    }

    /** Whether a row such as 1,5 is one number. */
    private boolean commasAreInValues() {
        List<Row> lines = samples.get(Separator.NONE);
        List<Row> values = lines.stream().dropWhile(row -> !row.hasValue()).toList();
        List<Row> above = lines.subList(0, lines.size() - values.size());
        boolean columns =
                !above.isEmpty() && above.get(above.size() - 1).text(0).contains(",");
        if (columns
                || choice.position() > 1
                || 2 * values.stream().filter(Row::hasValue).count() <= splitRows(Separator.COMMA)) {
            return false;
        }
        if (!above.isEmpty() || values.stream().anyMatch(row -> !row.text(0).contains(","))) {
            return true;
        }
        String mark = source.choice(DataOption.DECIMAL)
                .orElseThrow(() -> problem(
                        values.get(0).cell(0),
                        values.get(0).shown() + " may be one value or two columns; give the file headings, or add "
                                + source.written(DataOption.DECIMAL, ",") + " for a decimal comma, or "
                                + source.written(DataOption.DECIMAL, ".") + " and choose a column"));
        return mark.equals(",") || source.option(DataOption.COLUMN).isEmpty();
    }
}
