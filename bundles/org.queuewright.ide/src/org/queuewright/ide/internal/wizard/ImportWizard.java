package org.queuewright.ide.internal.wizard;

import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.queuewright.jmt.JmtFile;

/** Converts a model of JMT to a file of ours, and opens that. The original stays as it is. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private IWorkbenchPage workbenchPage;
    private ImportPage page;

    /** The file may be null, for the user to choose. */
    public static void ask(IWorkbenchPage workbenchPage, Path file) {
        ImportWizard wizard = new ImportWizard();
        wizard.start(workbenchPage, file);
        WizardDialog dialog =
                new WizardDialog(workbenchPage.getWorkbenchWindow().getShell(), wizard);
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        Path selected = selection.getFirstElement() instanceof IResource resource && resource.getLocation() != null
                ? resource.getLocation().toPath()
                : null;
        start(
                workbench.getActiveWorkbenchWindow().getActivePage(),
                selected != null && JmtFile.matches(selected) ? selected : null);
    }

    @Override
    public boolean performFinish() {
        return NewModelWizard.create(workbenchPage, page, page.target(), page.text());
    }

    private void start(IWorkbenchPage opener, Path file) {
        workbenchPage = opener;
        setWindowTitle("Import from JMT");
        page = new ImportPage(file);
        addPage(page);
    }
}
