package org.queuewright.editor.internal.document;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.IShellProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** What the user is asked and told about a model's file. The default answer never loses anything. */
public final class FileDialogs {
    private static final int MODAL = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL | SWT.SYSTEM_MODAL;

    private final IShellProvider parent;

    FileDialogs(IShellProvider parent) {
        this.parent = parent;
    }

    static boolean isModalOpen(Display display) {
        return Arrays.stream(display.getShells())
                .anyMatch(shell -> shell.isVisible() && (shell.getStyle() & MODAL) != 0);
    }

    public static String reason(IOException e) {
        return e instanceof AccessDeniedException denied && denied.getReason() == null
                ? "permission denied"
                : e.getMessage();
    }

    boolean confirmReload(String name) {
        return confirm(
                name + " has changed on disk, and you have unsaved edits. Reloading it discards them.",
                "Keep My Edits",
                "Reload");
    }

    boolean confirmOverwrite(String name) {
        return confirm(name + " has changed on disk. Saving replaces that version with yours.", "Cancel", "Overwrite");
    }

    void reportFailedSave(String name, IOException e) {
        MessageDialog.openError(
                parent.getShell(),
                "Not Saved",
                name + " could not be saved: " + reason(e) + ".\n\nYour edits are still here. Try File > Save As.");
    }

    Optional<IEditorInput> chooseTarget(Path folder, String name) {
        FileDialog dialog = new FileDialog(parent.getShell(), SWT.SAVE);
        dialog.setText("Save Model As");
        dialog.setFilterPath(folder.toString());
        dialog.setFileName(name);
        dialog.setFilterExtensions(new String[] {"*.qnet"});
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        Path file = Path.of(chosen.endsWith(".qnet") ? chosen : chosen + ".qnet");
        boolean unasked = !chosen.endsWith(".qnet") && Files.exists(file);
        return unasked && !confirm(file + " exists. Saving replaces it.", "Cancel", "Overwrite")
                ? Optional.empty()
                : Optional.of(input(file));
    }

    private static IEditorInput input(Path file) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter((IFile member) -> member.getProject().isOpen())
                .<IEditorInput>map(FileEditorInput::new)
                .findFirst()
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())));
    }

    private boolean confirm(String message, String refusal, String consent) {
        return MessageDialog.open(
                        MessageDialog.QUESTION, parent.getShell(), "File on Disk", message, SWT.NONE, refusal, consent)
                == 1;
    }
}
