package org.queuewright.ide.internal.overlay;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Starts or ends the playback in the active editor. */
public final class PlaybackHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Optional.ofNullable(HandlerUtil.getActiveEditor(event))
                .map(editor -> editor.getAdapter(FiguresFooter.class))
                .ifPresent(FiguresFooter::togglePlayback);
        return null;
    }
}
