package org.queuewright.ide.internal.launch;

import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.queuewright.ide.internal.runs.Runs;

/** A command that is enabled by the state of the runs. */
public abstract class RunsHandler extends AbstractHandler {
    private final BooleanSupplier applies;
    private final Runnable listener = this::follow;

    protected RunsHandler(BooleanSupplier applies) {
        this.applies = applies;
        setBaseEnabled(applies.getAsBoolean());
        Runs.shared().addListener(listener);
    }

    @Override
    public void dispose() {
        Runs.shared().removeListener(listener);
    }

    private void follow() {
        if (isEnabled() != applies.getAsBoolean()) {
            setBaseEnabled(!isEnabled());
            // Toolbars would wait for the next change of focus.
            PlatformUI.getWorkbench()
                    .getService(IEvaluationService.class)
                    .requestEvaluation(ISources.ACTIVE_CURRENT_SELECTION_NAME);
        }
    }
}
