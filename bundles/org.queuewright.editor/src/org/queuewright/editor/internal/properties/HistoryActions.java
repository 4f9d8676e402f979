package org.queuewright.editor.internal.properties;

import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** Undo and Redo while the focus is in a form. What is being typed counts as the latest edit. */
final class HistoryActions {
    private HistoryActions() {}

    static void install(IActionBars bars, CommandStack commands, PendingInput pending) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), action("Undo", pending, () -> {
            if (commands.canUndo()) {
                commands.undo();
            }
        }));
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), action("Redo", pending, () -> {
            if (commands.canRedo()) {
                commands.redo();
            }
        }));
        bars.updateActionBars();
    }

    private static Action action(String label, PendingInput pending, Runnable step) {
        return new Action(label) {
            @Override
            public void run() {
                pending.commit();
                step.run();
            }
        };
    }
}
