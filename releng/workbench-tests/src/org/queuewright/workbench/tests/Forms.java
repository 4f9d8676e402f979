package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** Fills in the Properties view. Its controls carry keys such as {@code queue.capacity}. */
final class Forms {
    private final PropertySheet view;

    Forms() throws PartInitException {
        view = (PropertySheet) Ui.page().showView(IPageLayout.ID_PROP_SHEET);
    }

    Forms tab(String id) {
        Ui.await(
                "the tab " + id,
                () -> view.getCurrentPage() instanceof TabbedPropertySheetPage page
                        && Arrays.stream(page.getActiveTabs()).anyMatch(tab -> id.equals(tab.getId())));
        ((TabbedPropertySheetPage) view.getCurrentPage()).setSelectedTab(id);
        Ui.settle();
        return this;
    }

    /** Types into a field or an open cell, and presses Enter. */
    Forms type(String key, String text) {
        startTyping(key, text).notifyListeners(SWT.DefaultSelection, new Event());
        Ui.settle();
        return this;
    }

    Control startTyping(String key, String text) {
        Control field = control(key);
        if (field instanceof CCombo combo) {
            combo.setText(text);
        } else {
            ((Text) field).setText(text);
        }
        return field;
    }

    Forms choose(String key, String label) {
        Combo combo = (Combo) control(key);
        assertTrue(combo.indexOf(label) >= 0, () -> label + " among " + List.of(combo.getItems()));
        combo.select(combo.indexOf(label));
        Ui.press(combo);
        Ui.settle();
        return this;
    }

    /** Waits for a summary or a problem to hold this text. */
    void shows(String key, String text) {
        Ui.await(
                text,
                () -> control(key) instanceof Label label && label.getText().contains(text));
    }

    /** Adds a row to the table of an element, and fills it from pairs of attribute and value. */
    Forms addRow(String element, String... cells) {
        Ui.press(control(element + ".add"));
        Ui.settle();
        return editRow(element, cells);
    }

    /** Fills the selected row. */
    Forms editRow(String element, String... cells) {
        for (int i = 0; i < cells.length; i += 2) {
            String key = element + "." + cells[i];
            if (find(key).isEmpty()) {
                openCell((Table) control(element + ".table"), key);
            }
            type(key, cells[i + 1]);
        }
        return this;
    }

    private static void openCell(Table table, String key) {
        int column = IntStream.range(0, table.getColumnCount())
                .filter(index -> key.equals(table.getColumn(index).getData("key")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no column " + key));
        table.showColumn(table.getColumn(column));
        Rectangle cell = table.getSelection()[0].getBounds(column);
        Event click = new Event();
        click.button = 1;
        click.count = 1;
        click.x = cell.x + cell.width / 2;
        click.y = cell.y + cell.height / 2;
        table.notifyListeners(SWT.MouseDown, click);
    }

    Composite page() {
        return (Composite) view.getCurrentPage().getControl();
    }

    Control control(String key) {
        Ui.await("the control " + key, () -> find(key).isPresent());
        return find(key).orElseThrow();
    }

    Optional<Control> find(String key) {
        return Ui.controls(view.getCurrentPage().getControl(), Control.class)
                .filter(control -> control.isVisible() && key.equals(control.getData("key")))
                .findFirst();
    }
}
