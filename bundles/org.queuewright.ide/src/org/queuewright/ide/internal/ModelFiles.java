package org.queuewright.ide.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.queuewright.ide.internal.wizard.ImportWizard;
import org.queuewright.jmt.JmtFile;

/** Opens files by their place on disk, whether or not that is in the workspace. */
public final class ModelFiles {
    public static final String EXTENSION = ".qnet";

    private static final String NETWORK_EDITOR = "org.queuewright.editor.network";

    private ModelFiles() {}

    /** A model of JMT opens in the import wizard, and a file that is no model as text. A failure is shown to the user. */
    public static void open(IWorkbenchPage page, Path file) {
        if (JmtFile.matches(file)) {
            // Later, so that the dialog does not hold up a workbench that is starting.
            page.getWorkbenchWindow().getShell().getDisplay().asyncExec(() -> ImportWizard.ask(page, file));
            return;
        }
        boolean model = file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
        try {
            page.openEditor(
                    input(file.toAbsolutePath().normalize()),
                    model ? NETWORK_EDITOR : EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        } catch (CoreException e) {
            report(e);
        }
    }

    /** The project of this name, created and opened if need be. */
    public static IProject project(String name) throws CoreException {
        IProject project = root().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static void report(CoreException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }

    private static IEditorInput input(Path file) throws CoreException {
        for (IFile member : root().findFilesForLocationURI(file.toUri())) {
            if (member.getProject().isOpen()) {
                member.refreshLocal(IResource.DEPTH_ZERO, null);
                return new FileEditorInput(member);
            }
        }
        return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri()));
    }
}
