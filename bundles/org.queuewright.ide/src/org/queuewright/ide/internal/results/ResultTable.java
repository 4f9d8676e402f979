package org.queuewright.ide.internal.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.queuewright.core.result.Verdict;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.ide.internal.widgets.Widgets;

/** The sortable table. It makes the text only of the rows in view, since a sweep can have a great many. */
final class ResultTable {
    private static final int MEASURED_ROWS = 60;
    private static final int WIDEST = 2000;
    private static final int PADDING = 18;
    private static final int SORT_ARROW = 14;

    private final Table table;
    private List<Column> columns = List.of();
    private List<Row> unsorted = List.of();
    private List<Row> rows = List.of();
    private Optional<String> sortedBy = Optional.empty();
    private boolean rising;

    ResultTable(Composite parent, Consumer<Row> listener) {
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows that it is removing.
            if (event.index >= 0 && event.index < rows.size()) {
                fill((TableItem) event.item, rows.get(event.index));
            }
        });
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item && table.isSelected(table.indexOf(item))) {
                listener.accept(rows.get(table.indexOf(item)));
            }
        });
    }

    Table control() {
        return table;
    }

    /** Keeps the order and the selection that the user chose. */
    void show(List<Column> newColumns, List<Row> newRows) {
        boolean same = titles(newColumns).equals(titles(columns));
        columns = newColumns;
        unsorted = newRows;
        if (!same) {
            createColumns();
        }
        arrange();
        widen();
    }

    /** Starts on another run, in the runner's order or that of a column. */
    void reset(Optional<String> order) {
        sortedBy = order;
        rising = true;
        table.deselectAll();
        show(List.of(), List.of());
    }

    void scrollToEnd() {
        table.setTopIndex(Math.max(0, rows.size() - 1));
    }

    /** The selected rows, or all if none is. */
    List<Row> chosen() {
        return table.getSelectionCount() == 0 ? rows : selected();
    }

    private List<Row> selected() {
        return Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
    }

    private void createColumns() {
        table.setItemCount(0);
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        for (Column column : columns) {
            TableColumn header = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
            header.setText(column.title());
            header.addListener(SWT.Selection, event -> sortBy(column.title()));
        }
        if (!columns.isEmpty()) {
            // GTK stretches the last column, which would carry its numbers far off.
            new TableColumn(table, SWT.LEFT).setWidth(1);
        }
    }

    /** Rising, then falling, then as the runner has it. */
    private void sortBy(String title) {
        boolean again = sortedBy.equals(Optional.of(title));
        sortedBy = again && !rising ? Optional.empty() : Optional.of(title);
        rising = !again;
        arrange();
    }

    private void arrange() {
        Set<Row.Place> selection = selected().stream().map(Row::place).collect(Collectors.toSet());
        int sorted = sortedBy.map(titles(columns)::indexOf).orElse(-1);
        table.setItemCount(Math.min(table.getItemCount(), unsorted.size()));
        rows = sorted < 0 ? unsorted : columns.get(sorted).sort(unsorted, rising);
        table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
        table.setSortDirection(sorted < 0 ? SWT.NONE : rising ? SWT.UP : SWT.DOWN);
        table.setItemCount(rows.size());
        table.clearAll();
        table.deselectAll();
        if (!selection.isEmpty()) {
            table.select(IntStream.range(0, rows.size())
                    .filter(index -> selection.contains(rows.get(index).place()))
                    .toArray());
        }
        table.redraw();
    }

    /** Columns never shrink by themselves, so that they stand still while estimates change. */
    private void widen() {
        GC graphics = new GC(table);
        int stride = 1 + rows.size() / (20 * MEASURED_ROWS);
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            int width = IntStream.iterate(0, row -> row < rows.size(), row -> row + (row < MEASURED_ROWS ? 1 : stride))
                    .mapToObj(row -> column.text().apply(rows.get(row)))
                    .distinct()
                    .sorted(Comparator.comparing(String::length).reversed())
                    .limit(4)
                    .mapToInt(text -> graphics.stringExtent(text).x)
                    .reduce(graphics.stringExtent(column.title()).x + SORT_ARROW, Math::max);
            TableColumn header = table.getColumn(index);
            if (header.getWidth() < Math.min(WIDEST, width + PADDING)) {
                header.setWidth(Math.min(WIDEST, width + PADDING));
            }
        }
        graphics.dispose();
    }

    private void fill(TableItem item, Row row) {
        item.setText(columns.stream().map(column -> column.text().apply(row)).toArray(String[]::new));
        boolean dark = Widgets.isDark(table);
        boolean stale = Runs.shared().stale(row.source());
        item.setForeground(stale ? dark ? new Color(150, 150, 150) : new Color(115, 115, 115) : null);
        int verdicts = titles(columns).indexOf(Columns.VERDICT);
        if (verdicts >= 0) {
            item.setForeground(verdicts, stale ? null : colour(row.verdict().orElse(Verdict.UNCHECKED), dark));
        }
    }

    /** Colour only repeats the word. */
    private static Color colour(Verdict verdict, boolean dark) {
        return switch (verdict) {
            case PASS -> dark ? new Color(60, 205, 160) : new Color(0, 125, 90);
            case FAIL -> dark ? new Color(255, 130, 100) : new Color(195, 50, 0);
            case UNDECIDED -> dark ? new Color(240, 200, 80) : new Color(150, 100, 0);
            case UNCHECKED -> null;
        };
    }

    private static List<String> titles(List<Column> columns) {
        return columns.stream().map(Column::title).toList();
    }
}
