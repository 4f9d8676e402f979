package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.queuewright.ide.internal.launch.Launcher;
import org.queuewright.ide.internal.plots.PlotsView;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.runner.internal.Main;

/** The commands that run a model, and the Results view, as a user works them. */
final class Results {
    private Results() {}

    /** Such as {@code run} or {@code stop}. */
    static void command(String name) {
        try {
            Ui.page()
                    .getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand("org.queuewright.ide." + name, null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
    }

    /** Types into the fields with these labels of a command's dialog, and presses a button. */
    static void command(String name, Map<String, String> fields, String button) {
        Ui.inDialog(button, () -> command(name), dialog -> {
            fields.forEach((label, text) -> {
                Control field = field(dialog, label);
                if (field instanceof Text typed) {
                    typed.setText(text);
                } else {
                    choose(Ui.controls(field, Combo.class).findFirst().orElseThrow(), text);
                }
            });
            Ui.press(Ui.button(dialog, button).orElseThrow());
        });
    }

    static Control field(Shell dialog, String label) {
        Label name = Ui.controls(dialog, Label.class)
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        List<Control> siblings = List.of(name.getParent().getChildren());
        return siblings.get(siblings.indexOf(name) + 1);
    }

    static Run current() {
        return Runs.shared().current().orElseThrow();
    }

    static Run awaitEnd() {
        Ui.await("the end of the run", () -> current().state() != Run.State.RUNNING);
        return current();
    }

    /** Stops and removes all runs, and puts the views back. */
    static void clear() {
        Runs.shared().all().forEach(Launcher::stop);
        Runs.shared().all().forEach(Runs.shared()::remove);
        Ui.page().hideView(Ui.page().findView(PlotsView.ID));
    }

    static Table table() {
        return Ui.controls(view(), Table.class).findFirst().orElseThrow();
    }

    static String headline() {
        return Ui.controls(view(), CLabel.class).findFirst().orElseThrow().getText();
    }

    /** The text of each cell, by the title of its column. */
    static List<Map<String, String>> rows() {
        Table table = table();
        List<Map<String, String>> rows = new ArrayList<>();
        for (TableItem item : table.getItems()) {
            Map<String, String> cells = new HashMap<>();
            for (int column = 0; column < table.getColumnCount(); column++) {
                cells.put(table.getColumn(column).getText(), item.getText(column));
            }
            rows.add(cells);
        }
        return rows;
    }

    static List<String> column(String title) {
        return rows().stream().map(row -> row.get(title)).toList();
    }

    static void sortBy(String title) {
        Arrays.stream(table().getColumns())
                .filter(column -> column.getText().equals(title))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static void click(int row) {
        table().setSelection(row);
        Event event = new Event();
        event.item = table().getItem(row);
        table().notifyListeners(SWT.Selection, event);
    }

    /** Picks the first entry that starts so, in the list of either view that has this purpose. */
    static void choose(String purpose, String entry) {
        choose(list(purpose), entry);
    }

    static Combo list(String purpose) {
        return Ui.controls(Ui.page().getWorkbenchWindow().getShell(), Combo.class)
                .filter(combo -> purpose.equals(combo.getToolTipText()))
                .findFirst()
                .orElseThrow();
    }

    /** The runner's output, in a file of the folder. Its extension gives the format. */
    static Path qw(Path output, int exitCode, String... arguments) {
        String[] all = Stream.concat(Stream.of(arguments), Stream.of("-o", output.toString()))
                .toArray(String[]::new);
        assertEquals(exitCode, Main.run(all));
        return output;
    }

    static List<CSVRecord> csv(String text) throws IOException {
        try (CSVParser parser =
                CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    /** Holds each row of the table, in order, to that of the runner's CSV. */
    static void assertShows(Path csv) throws IOException {
        List<CSVRecord> expected = csv(Files.readString(csv));
        List<Map<String, String>> rows = rows();
        assertFalse(rows.isEmpty());
        assertEquals(expected.size(), rows.size(), "rows");
        for (int index = 0; index < rows.size(); index++) {
            CSVRecord figure = expected.get(index);
            Map<String, String> row = rows.get(index);
            assertEquals(figure.get("node").isEmpty() ? "Whole network" : figure.get("node"), row.get("Node"));
            assertEquals(figure.get("class"), row.getOrDefault("Class", ""));
            assertEquals(figure.get("measure"), row.get("Measure"));
            assertEquals(figure.get("verdict"), row.getOrDefault("Verdict", ""));
            assertTrue(row.getOrDefault("Method", "").contains(figure.get("method")), row.toString());
            assertRounds(figure.get("mean"), row.getOrDefault("Mean", ""));
            assertRounds(
                    figure.get("exact") + figure.get("approximate"),
                    row.getOrDefault("Exact", row.getOrDefault("Exact, steady", "")));
            assertRounds(figure.get("transient"), row.getOrDefault("Exact to horizon", ""));
            String[] ends = row.getOrDefault("95% interval", row.getOrDefault("Judged interval", ""))
                    .split(" to ");
            if (ends.length == 2) {
                assertRounds(figure.get("low"), ends[0]);
                assertRounds(figure.get("high"), ends[1]);
            } else if (!figure.get("low").isEmpty()) {
                assertEquals(
                        Double.parseDouble(figure.get("low")),
                        Double.parseDouble(figure.get("high")),
                        1e-9,
                        row.toString());
            }
        }
    }

    /** The cell is the value, rounded to the cell's last digit. */
    static void assertRounds(String value, String cell) {
        if (value.isEmpty()) {
            assertTrue(cell.isEmpty() || cell.equals("n/a"), cell);
            return;
        }
        BigDecimal shown = new BigDecimal(cell.replaceAll("[,*~]", ""));
        assertEquals(
                Double.parseDouble(value),
                shown.doubleValue(),
                0.500001 * shown.ulp().doubleValue());
    }

    private static void choose(Combo combo, String entry) {
        combo.select(IntStream.range(0, combo.getItemCount())
                .filter(index -> combo.getItem(index).startsWith(entry))
                .findFirst()
                .orElseThrow());
        Ui.press(combo);
    }

    private static Composite view() {
        return list("Run").getParent().getParent();
    }
}
