package org.queuewright.ide.internal.wizard;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.queuewright.ide.internal.ModelFiles;

/** Asks where the new model goes, and what it starts from. */
final class NewModelPage extends WizardPage {
    private final Path firstFolder;
    private Text name;
    private Text folder;
    private StartingPoint start;

    NewModelPage(Path firstFolder) {
        super("model", "New Queueing Model", null);
        this.firstFolder = firstFolder;
        setDescription("Name the model, and choose what it starts from.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
        name = field(form, "&Name:", freeName(), 2);
        name.selectAll();
        folder = field(form, "F&older:", firstFolder.toString(), 1);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("&Browse…");
        browse.addListener(SWT.Selection, event -> browse());
        start = new StartingPoint(form);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 10).applyTo(start.control());
        setControl(form);
    }

    Path file() {
        return Path.of(folder.getText().strip())
                .resolve(stem() + ModelFiles.EXTENSION)
                .normalize();
    }

    String text() {
        return start.text(stem());
    }

    private String stem() {
        return name.getText().strip().replaceFirst("\\.qnet$", "");
    }

    private Text field(Composite form, String label, String value, int columns) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(value);
        text.addListener(SWT.Modify, event -> {
            setErrorMessage(objection());
            setPageComplete(getErrorMessage() == null);
        });
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(320, SWT.DEFAULT)
                .span(columns, 1)
                .applyTo(text);
        return text;
    }

    private String freeName() {
        String candidate = "model";
        for (int number = 2; Files.exists(firstFolder.resolve(candidate + ModelFiles.EXTENSION)); number++) {
            candidate = "model-" + number;
        }
        return candidate;
    }

    private void browse() {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setFilterPath(folder.getText());
        String chosen = dialog.open();
        if (chosen != null) {
            folder.setText(chosen);
        }
    }

    private String objection() {
        if (stem().isEmpty()) {
            return "Give the model a name.";
        }
        IStatus status = ResourcesPlugin.getWorkspace().validateName(stem(), IResource.FILE);
        if (!status.isOK()) {
            return status.getMessage();
        }
        try {
            if (!file().isAbsolute()) {
                return "Give the whole path of the folder.";
            }
            if (Files.isRegularFile(file().getParent())) {
                return file().getParent() + " is a file, not a folder.";
            }
            return Files.exists(file()) ? file().getFileName() + " already exists in this folder." : null;
        } catch (InvalidPathException e) {
            return "This is not a path: " + e.getReason() + ".";
        }
    }
}
