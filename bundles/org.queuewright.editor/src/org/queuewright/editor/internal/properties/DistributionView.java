package org.queuewright.editor.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.distribution.DistributionType;
import org.queuewright.editor.DataFitter;
import org.queuewright.model.Expressions;

/** The controls of a distribution: its kind, its text, its moments and its plot. They follow each keystroke. */
final class DistributionView {
    private final FormContext context;
    private final Runnable onChecked;
    private final List<DistributionType> kinds;
    private final List<String> labels = new ArrayList<>();
    private final Combo kind;
    private final Text text;
    private final Input input;
    private final Button fit;
    private final Label summary;
    private final DensityPlot plot;
    private final Message message;
    private Request request;
    private Job job;
    private Preview preview;
    private String error;

    private record Request(String text, Map<String, Double> parameters, DataContext data) {}

    DistributionView(Composite parent, Field field, FormContext context, Runnable onChecked) {
        this.context = context;
        this.onChecked = onChecked;
        kinds = DistributionTexts.kinds(field.feature());
        kinds.forEach(type -> labels.add(type.name()));
        if (!field.hint().isEmpty()) {
            labels.add("none");
        }
        Composite whole = Controls.grid(parent, 2);
        Controls.stretched().applyTo(whole);
        Composite grid = Controls.grid(whole, 3);
        Controls.stretched().applyTo(grid);
        kind = Controls.combo(grid);
        Controls.fill(kind, labels, -1);
        GridDataFactory.fillDefaults().applyTo(kind);
        text = new Text(grid, SWT.BORDER);
        input = new TextInput(text, context);
        fit = new Button(grid, SWT.PUSH);
        fit.setText("Fit…");
        fit.setToolTipText("Fit a distribution to measured data");
        fit.addListener(SWT.Selection, event -> fitToData());
        summary = new Label(grid, SWT.WRAP);
        Controls.stretched().span(3, 1).applyTo(summary);
        message = new Message(grid);
        plot = new DensityPlot(whole);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.BEGINNING)
                .hint(120, 56)
                .applyTo(plot.control());
        whole.setTabList(new Control[] {grid});
        kind.addListener(SWT.Selection, event -> convert());
    }

    Input input() {
        return input;
    }

    Message message() {
        return message;
    }

    void key(String key) {
        Controls.keyed(kind, key + ".kind");
        Controls.keyed(fit, key + ".fit");
        Controls.keyed(summary, key + ".summary");
        Controls.keyed(plot.control(), key + ".plot");
    }

    /** What is wrong with the text, as of the latest check. */
    Optional<String> error() {
        return Optional.ofNullable(error);
    }

    /** Checks in a job, since a distribution may read a file or exponentiate a matrix. */
    void update() {
        Request asked = new Request(text.getText().strip(), context.parameters(), context.data());
        if (asked.equals(request)) {
            return;
        }
        request = asked;
        Optional<DistributionType> type = DistributionTexts.kind(asked.text());
        Controls.fill(
                kind,
                labels,
                asked.text().isEmpty()
                        ? labels.indexOf("none")
                        : type.map(kinds::indexOf).orElse(-1));
        kind.setToolTipText(
                type.map(known -> known.description() + "\n" + known.usage()).orElse(null));
        if (job != null) {
            job.cancel();
        }
        if (asked.text().isEmpty()) {
            checked(asked, null, null);
            return;
        }
        Display display = text.getDisplay();
        job = Job.createSystem("Checking a distribution", monitor -> {
            Runnable outcome = check(asked);
            if (!display.isDisposed()) {
                display.asyncExec(outcome);
            }
        });
        job.schedule();
    }

    private Runnable check(Request asked) {
        try {
            Preview found = Preview.of(Expressions.distribution(asked.text(), asked.parameters(), asked.data()));
            return () -> checked(asked, found, null);
        } catch (IllegalArgumentException e) {
            return () -> checked(asked, null, e.getMessage());
        }
    }

    private void checked(Request asked, Preview found, String fault) {
        if (!text.isDisposed() && asked.equals(request)) {
            preview = found;
            error = fault;
            plot.show(found);
            summary.setText(
                    found == null
                            ? ""
                            : found.summary()
                                    + DistributionTexts.kind(asked.text())
                                            .map(type -> "  ·  " + type.description())
                                            .orElse(""));
            Controls.reveal(summary, found != null);
            onChecked.run();
            FormSection.layOut(summary);
        }
    }

    private void fitToData() {
        for (IConfigurationElement entry :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.queuewright.editor.fitters")) {
            SafeRunner.run(() -> ((DataFitter) entry.createExecutableExtension("class"))
                    .choose(text.getShell(), context.data())
                    .filter(chosen -> !text.isDisposed())
                    .ifPresent(chosen -> {
                        text.setText(chosen);
                        input.commit();
                    }));
        }
    }

    private void convert() {
        int index = kind.getSelectionIndex();
        if (index >= kinds.size()) {
            text.setText("");
        } else if (index >= 0 && !DistributionTexts.kind(text.getText()).equals(Optional.of(kinds.get(index)))) {
            OptionalDouble mean = preview == null ? OptionalDouble.empty() : OptionalDouble.of(preview.mean());
            text.setText(DistributionTexts.converted(text.getText(), mean, kinds.get(index)));
        }
        input.commit();
    }
}
