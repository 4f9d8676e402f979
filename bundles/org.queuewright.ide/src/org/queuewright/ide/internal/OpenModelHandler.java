package org.queuewright.ide.internal;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for model files anywhere on disk, and opens them. */
public final class OpenModelHandler extends AbstractHandler {
    private static String lastFolder;

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ask(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        return null;
    }

    public static void ask(IWorkbenchWindow window) {
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open Model");
        dialog.setFilterPath(lastFolder);
        dialog.setFilterNames(new String[] {"Queueing models", "All files"});
        dialog.setFilterExtensions(new String[] {"*" + ModelFiles.EXTENSION + ";*.jsimg;*.jsimw", "*"});
        if (dialog.open() != null) {
            lastFolder = dialog.getFilterPath();
            for (String name : dialog.getFileNames()) {
                ModelFiles.open(window.getActivePage(), Path.of(lastFolder).resolve(name));
            }
        }
    }
}
