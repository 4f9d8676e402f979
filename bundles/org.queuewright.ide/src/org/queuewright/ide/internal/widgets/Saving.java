package org.queuewright.ide.internal.widgets;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.study.Study;

/** Asks where to put what a run gave, and says why if it cannot go there. */
public final class Saving {
    private static String lastFolder;

    private Saving() {}

    /** Writes a file, whole or not at all. */
    public interface Writing {
        void to(Path file) throws IOException;
    }

    /** The suggested name is that of the run's model, with a subject that may be empty. */
    public static Optional<Path> ask(Shell shell, String title, Run run, String subject, String extension) {
        String model = run.target().getFileName().toString().replace(ModelFiles.EXTENSION, "");
        String words = subject.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFilterPath(
                Objects.requireNonNullElse(lastFolder, run.target().getParent().toString()));
        dialog.setFileName((model + "-" + words).replaceFirst("-+$", "") + "." + extension);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        lastFolder = dialog.getFilterPath();
        Path file = Path.of(chosen);
        if (run.parts().stream()
                .anyMatch(part -> part.file().equals(file)
                        || Study.baselineOf(part.file()).equals(file))) {
            MessageDialog.openError(shell, title, file + " cannot be written: it is the model or its baseline.");
            return Optional.empty();
        }
        return Optional.of(file);
    }

    public static void save(Shell shell, String title, Run run, String subject, String extension, Writing writing) {
        ask(shell, title, run, subject, extension).ifPresent(file -> {
            try {
                writing.to(file);
            } catch (IOException e) {
                MessageDialog.openError(shell, title, failure(file, e));
            }
        });
    }

    public static String failure(Path file, IOException e) {
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        if (reason == null) {
            reason = e instanceof NoSuchFileException ? "its folder does not exist" : "permission is denied";
        }
        return file + " cannot be written: " + reason + ".";
    }
}
