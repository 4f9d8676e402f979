package org.queuewright.ide.internal.launch;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.ide.internal.runs.Labels;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.widgets.Choice;
import org.queuewright.model.Elements;
import org.queuewright.model.ModelFile;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.report.internal.Digits;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.Options;

/** Asks for the experiment, parameter values, sweeps and settings of one run, and for what an optimization varies. */
final class OptionsDialog extends TitleAreaDialog {
    private static final int SOLVE = IDialogConstants.CLIENT_ID;
    private static final int VERIFY = IDialogConstants.CLIENT_ID + 1;
    private static final int PARAMETERS_IN_VIEW = 5;

    private final ModelFile model;
    private final Answers answers;
    private final boolean optimizing;
    private final Map<String, Text> parameters = new HashMap<>();
    private final Map<Setting, Text> settings = new EnumMap<>(Setting.class);
    private Optional<String> experiment;
    private Text range;
    private Optional<Request> request = Optional.empty();

    private OptionsDialog(Shell parent, ModelFile model, Answers answers, boolean optimizing) {
        super(parent);
        this.model = model;
        this.answers = answers;
        this.optimizing = optimizing;
        experiment = answers.experiment();
        setHelpAvailable(false);
    }

    /** @throws InvalidOptionException if the model has nothing to optimize */
    static Optional<Request> ask(Shell parent, ModelFile model, Answers answers, boolean optimizing) {
        OptionsDialog dialog = new OptionsDialog(parent, model, answers, optimizing);
        if (optimizing) {
            dialog.prepareSearch();
        }
        dialog.open();
        return dialog.request;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        getShell().setText(optimizing ? "Optimize" : "Run with Options");
        setTitle(model.path().getFileName().toString());
        check();
        return contents;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(4)
                .margins(12, 10)
                .spacing(10, 6)
                .applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        if (!model.experiments().isEmpty()) {
            new Label(form, SWT.NONE).setText("Experiment");
            new Choice<Optional<String>>(span(form), "Experiment", 200, name -> {
                        experiment = name;
                        check();
                    })
                    .offer(experiments(), Answers::label, experiment);
        }
        if (optimizing) {
            createSearch(form);
        }
        createParameters(form);
        for (Setting setting : Setting.values()) {
            settings.put(setting, field(form, setting.label(), answers.settings(), setting));
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        if (!optimizing) {
            createButton(parent, SOLVE, "&Solve", false);
            createButton(parent, VERIFY, "&Verify", false);
        }
        createButton(parent, IDialogConstants.OK_ID, optimizing ? "&Optimize" : "&Run", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button != IDialogConstants.CANCEL_ID) {
            Run.Kind main = optimizing ? Run.Kind.OPTIMIZE : Run.Kind.RUN;
            request = Optional.of(read(button == SOLVE ? Run.Kind.SOLVE : button == VERIFY ? Run.Kind.VERIFY : main));
            if (!optimizing) {
                answers.choose(experiment);
            }
        }
        close();
    }

    private void prepareSearch() {
        if (model.parameters().isEmpty() || experiments().isEmpty()) {
            throw new InvalidOptionException(
                    "It needs a parameter to vary, and an experiment with an expectation to meet."
                            + " Click the empty canvas, and add them in the Properties view.");
        }
        if (!experiments().contains(experiment)) {
            experiment = experiments().get(0);
        }
        answers.minimize(answers.minimized()
                .orElse(model.parameters().keySet().iterator().next()));
    }

    private List<Optional<String>> experiments() {
        return optimizing
                ? model.experiments().stream()
                        .filter(each -> !each.expectations().isEmpty())
                        .map(each -> Optional.of(each.name()))
                        .toList()
                : Answers.experiments(model);
    }

    private void createSearch(Composite form) {
        new Label(form, SWT.NONE).setText("Minimize");
        new Choice<String>(form, "Minimize", 100, name -> {
                    answers.minimize(name);
                    showRange();
                })
                .offer(List.copyOf(model.parameters().keySet()), name -> name, minimized());
        range = field(form, "Values to try");
        showRange();
        range.addListener(SWT.Modify, event -> {
            answers.ranges().put(minimized(), range.getText());
            check();
        });
    }

    /** Up to twice the value in the file. */
    private void showRange() {
        double value = model.parameters().get(minimized());
        String usual = value == Math.rint(value) || value < 0
                ? "1.." + (long) Math.min(1000, Math.max(10, 2 * value))
                : Digits.plain(value / 10) + ".." + Digits.plain(2 * value) + " step " + Digits.plain(value / 10);
        range.setText(answers.ranges().getOrDefault(minimized(), usual));
    }

    private void createParameters(Composite form) {
        if (model.parameters().isEmpty()) {
            return;
        }
        Group group = new Group(form, SWT.NONE);
        group.setText("Parameters: a value, or a sweep such as 1..20 or 2, 6, 16");
        group.setLayout(new FillLayout());
        ScrolledComposite scroller = new ScrolledComposite(group, SWT.V_SCROLL);
        Composite rows = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(10, 6).applyTo(rows);
        for (Parameter parameter : Elements.children(model.network(), Parameter.class)) {
            String name = References.normal(parameter.getName());
            parameters.put(name, field(rows, name, answers.parameters(), name));
            Label description = new Label(rows, SWT.NONE);
            description.setText(LegacyActionTools.escapeMnemonics(References.normal(parameter.getDescription())));
            GridDataFactory.swtDefaults().hint(280, SWT.DEFAULT).applyTo(description);
        }
        int height = rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        scroller.setContent(rows);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(height);
        scroller.setShowFocusedControl(true);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, height * Math.min(PARAMETERS_IN_VIEW, parameters.size()) / parameters.size() + 4)
                .applyTo(group);
    }

    private <K> Text field(Composite parent, String label, Map<K, String> typed, K key) {
        Text text = field(parent, label);
        text.setText(typed.getOrDefault(key, ""));
        text.addListener(SWT.Modify, event -> {
            typed.put(key, text.getText());
            check();
        });
        return text;
    }

    private static Text field(Composite parent, String label) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(180, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    private static Composite span(Composite form) {
        Composite cells = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(cells);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(cells);
        return cells;
    }

    private String minimized() {
        return answers.minimized().orElseThrow();
    }

    private Request read(Run.Kind kind) {
        Optional<Sweep> tried = optimizing
                ? Optional.of(new Sweep(minimized(), Answers.values("Values to try", range.getText())))
                : Optional.empty();
        Options options = answers.options(experiment, tried.map(Sweep::parameter));
        return new Request(kind, List.of(model.path()), options, tried);
    }

    private void check() {
        Experiment chosen = model.experiments().stream()
                .filter(each -> experiment.map(each.name()::equals).orElse(true))
                .findFirst()
                .orElse(Options.defaults().overrides());
        setMessage(
                optimizing
                        ? "Finds the smallest value that meets every expectation of the experiment."
                        : chosen.description().isBlank()
                                ? "An empty field keeps what is shown in grey."
                                : References.normal(chosen.description()));
        settings.forEach((setting, text) -> text.setMessage(setting.hint(chosen)));
        parameters.forEach((name, text) -> {
            text.setEnabled(!optimizing || !name.equals(minimized()));
            text.setMessage(chosen.sweeps().stream()
                    .filter(sweep -> sweep.parameter().equals(name))
                    .map(Labels::values)
                    .findFirst()
                    .orElse(Digits.plain(model.parameters().get(name))));
        });
        try {
            read(Run.Kind.RUN);
            setErrorMessage(null);
        } catch (InvalidOptionException e) {
            setErrorMessage(e.getMessage());
        }
        Stream.of(IDialogConstants.OK_ID, SOLVE, VERIFY)
                .map(this::getButton)
                .filter(Objects::nonNull)
                .forEach(button -> button.setEnabled(getErrorMessage() == null));
    }
}
