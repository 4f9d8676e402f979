package org.queuewright.ide.internal.wizard;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.queuewright.diagram.Placement;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.jmt.JmtFile;
import org.queuewright.model.Elements;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.Problem;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Expect;
import org.queuewright.model.qnet.Experiment;
import org.queuewright.model.qnet.JobClass;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/** Asks for a model of JMT and a place for the new file, and shows what the import would refuse or leave out. */
final class ImportPage extends WizardPage {
    private final Path firstFile;
    private Text source;
    private Text target;
    private Text findings;
    private JmtFile jmt;
    private boolean refused;

    ImportPage(Path firstFile) {
        super("import", "Import a Model of JMT", null);
        this.firstFile = firstFile;
        setDescription("Choose a .jsimg or .jsimw file. It is left as it is, and a new model is saved.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
        source = field(form, "&JMT file:", "&Browse…", SWT.OPEN, "*.jsimg;*.jsimw");
        target = field(form, "&Save as:", "B&rowse…", SWT.SAVE, "*" + ModelFiles.EXTENSION);
        findings = new Text(form, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(560, 180)
                .indent(0, 8)
                .applyTo(findings);
        source.addListener(SWT.Modify, event -> read());
        target.addListener(SWT.Modify, event -> judge());
        setControl(form);
        source.setText(firstFile == null ? "" : firstFile.toString());
        setPageComplete(jmt != null);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        judge();
    }

    Path target() {
        String name = target.getText().strip();
        return Path.of(
                        name.toLowerCase(Locale.ROOT).endsWith(ModelFiles.EXTENSION)
                                ? name
                                : name + ModelFiles.EXTENSION)
                .normalize();
    }

    String text() {
        Network network = jmt.network(target());
        Placement.settle(network);
        return QnetResource.text(network);
    }

    private Text field(Composite form, String label, String button, int style, String extensions) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(320, SWT.DEFAULT)
                .applyTo(text);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText(button);
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), style);
            dialog.setFilterExtensions(new String[] {extensions, "*"});
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
        return text;
    }

    private void read() {
        Optional<Path> file = chosenFile();
        jmt = null;
        refused = false;
        findings.setText("");
        if (file.isPresent()) {
            try {
                jmt = JmtFile.read(file.get());
                findings.setText(
                        summary(jmt.model().network()) + lines(jmt.model().check()));
                target.setText(freeTarget(file.get()).toString());
            } catch (InvalidModelException e) {
                refused = true;
                findings.setText(lines(e.problems()).strip());
            }
        }
        judge();
    }

    private Optional<Path> chosenFile() {
        try {
            return Optional.of(Path.of(source.getText().strip()).toAbsolutePath())
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void judge() {
        setErrorMessage(source.getText().isBlank() ? null : objection());
        setPageComplete(jmt != null && getErrorMessage() == null);
    }

    private String objection() {
        if (jmt == null) {
            return refused ? "This model cannot be imported, for the reasons below." : "There is no such file.";
        }
        try {
            if (!target().isAbsolute()) {
                return "Give the whole path of the new model.";
            }
            return Files.exists(target()) ? target().getFileName() + " already exists in this folder." : null;
        } catch (InvalidPathException e) {
            return "This is not a path: " + e.getReason() + ".";
        }
    }

    /** Beside the original, if that folder can be written. */
    private static Path freeTarget(Path file) {
        Path folder = Files.isWritable(file.getParent()) ? file.getParent() : NewModelWizard.defaultFolder();
        String stem = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        Path candidate = folder.resolve(stem + ModelFiles.EXTENSION);
        for (int number = 2; Files.exists(candidate); number++) {
            candidate = folder.resolve(stem + "-" + number + ModelFiles.EXTENSION);
        }
        return candidate;
    }

    private static String summary(Network network) {
        int results = Elements.children(network, Experiment.class).stream()
                .mapToInt(experiment ->
                        Elements.children(experiment, Expect.class).size())
                .sum();
        return "Nodes: " + Elements.children(network, Node.class).size() + ". Classes: "
                + Elements.children(network, JobClass.class).size() + "."
                + (results == 0 ? "" : " Stored results: " + results + "; verify the model to see ours beside them.");
    }

    private static String lines(List<Problem> problems) {
        return problems.stream()
                .map(problem ->
                        "\n\n" + (problem.line() > 0 ? "Line " + problem.line() + ": " : "") + problem.message())
                .collect(Collectors.joining());
    }
}
