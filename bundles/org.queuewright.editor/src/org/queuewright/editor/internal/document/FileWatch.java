package org.queuewright.editor.internal.document;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;

/** Has an editor's file checked at intervals, and follows it when it is moved or deleted in the workspace. */
final class FileWatch {
    /** Polling works alike for every file system, and for files outside the workspace. */
    private static final int INTERVAL_MILLISECONDS = 700;

    private final Display display = Display.getCurrent();
    private final IEditorPart editor;
    private final Runnable check;
    private final Consumer<IEditorInput> moved;
    private final Runnable deleted;
    private final IResourceChangeListener workspaceListener = this::workspaceChanged;
    private boolean disposed;

    FileWatch(IEditorPart editor, Runnable check, Consumer<IEditorInput> moved, Runnable deleted) {
        this.editor = editor;
        this.check = check;
        this.moved = moved;
        this.deleted = deleted;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(workspaceListener, IResourceChangeEvent.POST_CHANGE);
        display.timerExec(INTERVAL_MILLISECONDS, this::tick);
    }

    void dispose() {
        disposed = true;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(workspaceListener);
    }

    private void tick() {
        if (disposed) {
            return;
        }
        // A dialog or a long operation may be at work on the present network, which must then stay.
        if (!FileDialogs.isModalOpen(display)) {
            check.run();
        }
        display.timerExec(INTERVAL_MILLISECONDS, this::tick);
    }

    private void workspaceChanged(IResourceChangeEvent event) {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        IResourceDelta delta = file == null ? null : event.getDelta().findMember(file.getFullPath());
        if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
            return;
        }
        IFile target = delta.getMovedToPath() == null
                ? null
                : file.getWorkspace().getRoot().getFile(delta.getMovedToPath());
        display.asyncExec(() -> {
            if (disposed) {
                return;
            }
            if (target != null) {
                moved.accept(new FileEditorInput(target));
            } else {
                deleted.run();
            }
        });
    }
}
