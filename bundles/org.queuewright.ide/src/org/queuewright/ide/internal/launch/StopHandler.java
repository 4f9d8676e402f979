package org.queuewright.ide.internal.launch;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;

/** Stops every run that is under way. */
public final class StopHandler extends AbstractHandler {
    private final Runnable listener = () -> setBaseEnabled(running().findAny().isPresent());

    public StopHandler() {
        Runs.shared().addListener(listener);
        listener.run();
    }

    @Override
    public Object execute(ExecutionEvent event) {
        running().forEach(Launcher::stop);
        return null;
    }

    @Override
    public void dispose() {
        Runs.shared().removeListener(listener);
    }

    private static Stream<Run> running() {
        return Runs.shared().all().stream().filter(run -> run.state() == Run.State.RUNNING);
    }
}
