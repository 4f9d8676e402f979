package org.queuewright.editor.internal.properties;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.queuewright.model.qnet.Element;

/** Edits the cells of a table in place: by a click, F2 or Enter, with Tab going on to the next cell. */
final class CellEditing {
    private static final int LIST_WIDTH = 190;

    private final Table table;
    private final Rows rows;
    private final FormContext context;
    private final TableEditor editor;
    private final Consumer<Element> choose;
    private Input input;
    private Slot slot;

    /** The consumer is told of the row that is about to be edited. */
    CellEditing(Table table, Rows rows, FormContext context, Consumer<Element> choose) {
        this.table = table;
        this.rows = rows;
        this.context = context;
        this.choose = choose;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        editor.horizontalAlignment = SWT.LEFT;
        table.addListener(SWT.MouseDown, this::clicked);
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
                open(table.getSelectionIndex(), 0);
            }
        });
    }

    Optional<String> refusal() {
        return input == null ? Optional.empty() : input.refusal();
    }

    /** Follows the model, and closes if the row has gone or moved. */
    void update() {
        if (input != null) {
            if (editor.getItem().isDisposed() || editor.getItem().getData() != slot.owner()) {
                close();
            } else {
                input.show(slot);
            }
        }
    }

    void open(int row, int column) {
        close();
        if (row < 0 || row >= table.getItemCount()) {
            return;
        }
        TableItem item = table.getItem(row);
        slot = new Slot((Element) item.getData(), rows.columns().get(column));
        choose.accept(slot.owner());
        table.showItem(item);
        Input opened = slot.field().chosen()
                ? new CellChoiceInput(new CCombo(table, SWT.FLAT), context)
                : new TextInput(new Text(table, SWT.NONE), context);
        Control control = Controls.keyed(opened.control(), slot.field().key(rows.kind()));
        opened.show(slot);
        opened.onTyping(context.refresh());
        editor.minimumWidth = slot.field().chosen() ? LIST_WIDTH : 0;
        editor.setEditor(control, item, column);
        control.setFocus();
        input = opened;
        if (control instanceof Text text) {
            text.selectAll();
        } else if (control instanceof CCombo combo) {
            combo.setSelection(new Point(0, combo.getText().length()));
        }
        control.addListener(SWT.FocusOut, event -> {
            // A refused name stays open beside its reason.
            if (input == opened && refusal().isEmpty()) {
                close();
            }
        });
        control.addListener(SWT.DefaultSelection, event -> leave());
        control.addListener(
                SWT.Traverse, event -> traverse(event, row * rows.columns().size() + column));
    }

    private void clicked(Event event) {
        for (int row = table.getTopIndex(); event.button == 1 && row < table.getItemCount(); row++) {
            for (int column = 0; column < table.getColumnCount(); column++) {
                if (table.getItem(row).getBounds(column).contains(event.x, event.y)) {
                    open(row, column);
                    return;
                }
            }
        }
    }

    private void traverse(Event event, int cell) {
        boolean forward = event.detail == SWT.TRAVERSE_TAB_NEXT;
        if (forward || event.detail == SWT.TRAVERSE_TAB_PREVIOUS || event.detail == SWT.TRAVERSE_ESCAPE) {
            int next = event.detail == SWT.TRAVERSE_ESCAPE ? -1 : cell + (forward ? 1 : -1);
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            if (leave() && next >= 0) {
                open(next / rows.columns().size(), next % rows.columns().size());
            }
        }
    }

    private boolean leave() {
        boolean accepted = refusal().isEmpty();
        if (accepted) {
            close();
            table.setFocus();
        }
        return accepted;
    }

    private void close() {
        Input closing = input;
        input = null;
        if (closing != null) {
            closing.commit();
            Control control = closing.control();
            control.setVisible(false);
            // The control may still be handling the event that closes it.
            table.getDisplay().asyncExec(control::dispose);
        }
    }
}
