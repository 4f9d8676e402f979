package org.queuewright.editor.internal.properties;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;

/** The few layouts that all forms are made of. */
final class Controls {
    /** Controls ask for no more than this, so that a long text widens nothing. */
    private static final int LEAST_WIDTH = 40;

    private Controls() {}

    /** The key stays the same from release to release, for tests to find the control by. */
    static <T extends Widget> T keyed(T widget, String key) {
        widget.setData("key", key);
        return widget;
    }

    static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(grid);
        return grid;
    }

    static int columns(Composite grid) {
        return ((GridLayout) grid.getLayout()).numColumns;
    }

    /** Takes the width that is left. */
    static GridDataFactory stretched() {
        return GridDataFactory.fillDefaults().grab(true, false).hint(LEAST_WIDTH, SWT.DEFAULT);
    }

    /** Takes a whole row, and the height that is left. */
    static GridDataFactory filling(Composite grid) {
        return stretched().grab(true, true).span(columns(grid), 1);
    }

    static Combo combo(Composite parent) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        // Scrolling the form must not change the model.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    static void fill(Combo combo, List<String> items, int selected) {
        if (!items.equals(List.of(combo.getItems()))) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (selected < 0) {
            combo.deselectAll();
        } else if (combo.getSelectionIndex() != selected) {
            combo.select(selected);
        }
    }

    /** A hidden control takes no room. */
    static void reveal(Control control, boolean visible) {
        control.setVisible(visible);
        ((GridData) control.getLayoutData()).exclude = !visible;
    }

    static View create(List<? extends Part> parts, Composite grid, FormContext context) {
        List<View> views =
                parts.stream().map(part -> part.create(grid, context)).toList();
        return subject -> views.forEach(view -> view.show(subject));
    }
}
