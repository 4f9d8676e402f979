package org.queuewright.ide.internal.wizard;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.queuewright.ide.internal.ModelFiles;

/** Creates a model file in any folder, and opens it. */
public final class NewModelWizard extends Wizard implements INewWizard {
    /** The project for models when no folder is selected. It is created with the first of them. */
    private static final String PROJECT = "Models";

    private IWorkbenchPage workbenchPage;
    private NewModelPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        workbenchPage = workbench.getActiveWorkbenchWindow().getActivePage();
        setWindowTitle("New Model");
        page = new NewModelPage(folder(selection));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return create(workbenchPage, page, page.file(), page.text());
    }

    /** Writes a file that does not exist yet and opens it, or else shows the wizard's page why not. */
    static boolean create(IWorkbenchPage workbenchPage, WizardPage page, Path file, String text) {
        try {
            if (file.startsWith(defaultFolder())) {
                ModelFiles.project(PROJECT);
            }
            Files.createDirectories(file.getParent());
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (AccessDeniedException e) {
            page.setErrorMessage("You have no permission to write " + e.getFile() + ".");
            return false;
        } catch (IOException | CoreException e) {
            page.setErrorMessage("The file cannot be created: " + e.getMessage());
            return false;
        }
        ModelFiles.open(workbenchPage, file);
        for (IFile member : ModelFiles.root().findFilesForLocationURI(file.toUri())) {
            BasicNewResourceWizard.selectAndReveal(member, workbenchPage.getWorkbenchWindow());
        }
        return true;
    }

    private static Path folder(IStructuredSelection selection) {
        if (selection.getFirstElement() instanceof IResource resource && resource.getLocation() != null) {
            Path selected = resource.getLocation().toPath();
            return resource.getType() == IResource.FILE ? selected.getParent() : selected;
        }
        return defaultFolder();
    }

    static Path defaultFolder() {
        IResource project = ModelFiles.root().getProject(PROJECT);
        return project.getLocation() == null
                ? ModelFiles.root().getLocation().toPath().resolve(PROJECT)
                : project.getLocation().toPath();
    }
}
