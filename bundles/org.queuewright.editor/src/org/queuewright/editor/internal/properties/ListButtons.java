package org.queuewright.editor.internal.properties;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.queuewright.editor.internal.commands.Edit;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Element;

/** Add, Remove, Up and Down, for the children of one kind. */
final class ListButtons {
    private final EClass kind;
    private final FormContext context;
    private final Button add;
    private final Button remove;
    private final Button up;
    private final Button down;
    private Element subject;
    private List<Element> children = List.of();
    private int index = -1;

    /** The buttons go into a grid: a row, or two columns. Without {@code growable} there are only Up and Down. */
    ListButtons(Composite grid, EClass kind, boolean growable, FormContext context, Runnable onAdded) {
        this.kind = kind;
        this.context = context;
        add = button(grid, "Add", "add", () -> {
            Edit edit = Edits.add(subject, kind);
            context.commands().execute(edit);
            context.choose(subject, edit.created().get(0));
            onAdded.run();
        });
        remove = button(grid, "Remove", "remove", this::remove);
        up = button(grid, "↑", "up", () -> move(-1));
        down = button(grid, "↓", "down", () -> move(1));
        up.setToolTipText("Move up");
        down.setToolTipText("Move down");
        for (Button button : List.of(add, remove)) {
            ((GridData) button.getLayoutData()).horizontalSpan = Controls.columns(grid) == 2 ? 2 : 1;
            Controls.reveal(button, growable);
        }
    }

    void show(Element parent, List<Element> shown, Element chosen) {
        subject = parent;
        children = shown;
        index = chosen == null ? -1 : shown.indexOf(chosen);
        add.setEnabled(parent != null);
        remove.setEnabled(index >= 0);
        up.setEnabled(index > 0);
        down.setEnabled(index >= 0 && index < shown.size() - 1);
    }

    private void remove() {
        Element doomed = children.get(index);
        ChosenChild.choose(subject, children.get(index + 1 < children.size() ? index + 1 : Math.max(0, index - 1)));
        context.commands().execute(Edits.delete(List.of(doomed)));
    }

    private void move(int step) {
        ChosenChild.choose(subject, children.get(index));
        context.commands().execute(Edits.reorder(children.get(index), children.get(index + step)));
    }

    private Button button(Composite grid, String label, String key, Runnable action) {
        Button button = Controls.keyed(new Button(grid, SWT.PUSH), Elements.tag(kind) + "." + key);
        button.setText(label);
        GridDataFactory.fillDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> {
            context.pending().commit();
            action.run();
        });
        return button;
    }
}
