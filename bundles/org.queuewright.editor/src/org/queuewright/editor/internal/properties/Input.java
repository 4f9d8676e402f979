package org.queuewright.editor.internal.properties;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.queuewright.editor.internal.commands.Edit;

/** Ties a control to an attribute. What the user enters becomes one command, on Enter or when the focus leaves. */
abstract class Input {
    private final Control control;
    private final FormContext context;
    private final Runnable commit = this::commit;
    private Slot slot;
    private boolean typed;
    private boolean displaying;
    private Runnable onTyping = () -> {};

    Input(Control control, FormContext context) {
        this.control = control;
        this.context = context;
        control.addListener(SWT.Modify, event -> modified());
        control.addListener(SWT.DefaultSelection, event -> commit());
        control.addListener(SWT.FocusOut, event -> commit());
        control.addListener(SWT.Dispose, event -> context.pending().mark(commit, false));
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && typed) {
                revert();
            }
        });
    }

    /** What the control holds, as the file would have it. */
    abstract String value();

    abstract void display(Slot shown);

    Control control() {
        return control;
    }

    void onTyping(Runnable listener) {
        onTyping = listener;
    }

    /** Whether the control holds something that the model does not. */
    boolean typed() {
        return typed;
    }

    /** Why what was typed cannot go into the model. */
    Optional<String> refusal() {
        return typed ? slot.edit(value()).refusal() : Optional.empty();
    }

    /** Follows the model, but leaves alone what is being typed for this same slot. */
    void show(Slot shown) {
        if (!typed || !shown.equals(slot)) {
            slot = shown;
            setTyped(false);
            displaying = true;
            try {
                display(slot);
            } finally {
                displaying = false;
            }
        }
    }

    void revert() {
        setTyped(false);
        show(slot);
        onTyping.run();
    }

    /** A refused text stays in the control, to be mended. */
    final void commit() {
        if (typed && context.holds(slot.owner())) {
            Edit edit = slot.edit(value());
            if (edit.canExecute()) {
                typed = false;
                context.commands().execute(edit);
            }
        }
        context.pending().mark(commit, false);
    }

    /** The value that {@link #value} gives while the control shows the model. */
    String unchanged(Slot shown) {
        return shown.field().chosen() ? Choices.present(shown).value() : shown.text();
    }

    final void modified() {
        if (!displaying && slot != null) {
            setTyped(!value().strip().equals(unchanged(slot)));
            onTyping.run();
        }
    }

    private void setTyped(boolean differs) {
        typed = differs;
        context.pending().mark(commit, differs);
    }
}
