package org.queuewright.ide.internal.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.queuewright.ide.internal.ModelFiles;

/** Opens the import wizard, from the menu or for a double click on a model of JMT. */
public final class ImportHandler extends AbstractHandler implements IEditorLauncher {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ImportWizard.ask(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), null);
        return null;
    }

    @Override
    public void open(IPath file) {
        ModelFiles.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file.toPath());
    }
}
