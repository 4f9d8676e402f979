package org.queuewright.editor.internal.actions;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;

/** An action that knows when it can run. */
final class Operation extends Action {
    private final BooleanSupplier possible;
    private final Runnable work;

    Operation(String commandId, BooleanSupplier possible, Runnable work) {
        this.possible = possible;
        this.work = work;
        setActionDefinitionId(commandId);
    }

    void update() {
        setEnabled(possible.getAsBoolean());
    }

    @Override
    public void run() {
        if (possible.getAsBoolean()) {
            work.run();
        }
    }
}
