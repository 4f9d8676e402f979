package org.queuewright.ide.internal.launch;

import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;

/** Stops every run that is under way. */
public final class StopHandler extends RunsHandler {
    public StopHandler() {
        super(() -> running().findAny().isPresent());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        running().forEach(Launcher::stop);
        return null;
    }

    private static Stream<Run> running() {
        return Runs.shared().all().stream().filter(run -> run.state() == Run.State.RUNNING);
    }
}
