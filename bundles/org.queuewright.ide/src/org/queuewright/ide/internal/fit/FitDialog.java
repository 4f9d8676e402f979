package org.queuewright.ide.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.data.DataSource;
import org.queuewright.core.data.Measurements;
import org.queuewright.core.fit.Candidate;
import org.queuewright.core.fit.Fit;
import org.queuewright.ide.internal.launch.BackgroundJob;
import org.queuewright.ide.internal.plots.Gallery;
import org.queuewright.ide.internal.widgets.Widgets;
import org.queuewright.report.FitWords;
import org.queuewright.report.plot.FitPlots;
import org.queuewright.report.plot.Plots;

/** Ranks distributions for a column of data, and plots the one that is selected. The data themselves go before poor fits. */
final class FitDialog extends Dialog {
    private static final int TYPING_MILLISECONDS = 200;

    private final DataContext context;
    private SourceFields fields;
    private Label summary;
    private Composite warning;
    private Label warningText;
    private Table ranking;
    private Gallery gallery;
    private Job job;
    private Optional<Fit> fit = Optional.empty();
    private Optional<String> expression = Optional.empty();

    FitDialog(Shell parent, DataContext context) {
        super(parent);
        this.context = context;
    }

    Optional<String> expression() {
        return expression;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Fit a Distribution to Data");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(980, 720).applyTo(area);
        fields = new SourceFields(area, context, this::refit);
        summary = wrapping(area);
        warning = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(warning);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(warning);
        Label sign = new Label(warning, SWT.NONE);
        sign.setImage(JFaceResources.getImage(DLG_IMG_MESSAGE_WARNING));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
        warningText = wrapping(warning);
        ranking = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        ranking.setHeaderVisible(true);
        ranking.setToolTipText(FitWords.KEY);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 190).applyTo(ranking);
        for (String name : FitWords.COLUMNS) {
            TableColumn column =
                    new TableColumn(ranking, ranking.getColumnCount() < FitWords.TEXT_COLUMNS ? SWT.LEFT : SWT.RIGHT);
            column.setText(name);
            column.setWidth(ranking.getColumnCount() == 1 ? 540 : 95);
        }
        ranking.addListener(SWT.Selection, event -> select());
        ranking.addListener(SWT.DefaultSelection, event -> okPressed());
        gallery = new Gallery(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(gallery.control());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, "&Use", true);
        refit();
        fields.focus();
    }

    private static Label wrapping(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private void refit() {
        Optional<DataSource> source = fields.source();
        show(Optional.empty(), source.isEmpty() ? "Choose a file of measured times." : "Fitting…", List.of());
        if (job != null) {
            job.cancel();
        }
        source.ifPresent(asked -> {
            Display display = getShell().getDisplay();
            job = new BackgroundJob("Fitting distributions") {
                @Override
                protected IStatus run(IProgressMonitor progress) {
                    Runnable outcome = outcome(asked);
                    Widgets.later(display, () -> {
                        if (!ranking.isDisposed() && fields.source().equals(source)) {
                            outcome.run();
                        }
                    });
                    return Status.OK_STATUS;
                }
            };
            job.setSystem(true);
            job.schedule(TYPING_MILLISECONDS);
        });
    }

    /** Does the work, and returns what shows it. */
    private Runnable outcome(DataSource source) {
        List<String> columns = Measurements.columns(source);
        Runnable shown = result(source, columns.size());
        return () -> {
            fields.offerColumns(columns);
            shown.run();
        };
    }

    private Runnable result(DataSource source, int columns) {
        if (columns > 1 && source.options().isEmpty()) {
            return () -> show(Optional.empty(), "Choose one of the " + columns + " columns.", List.of());
        }
        try {
            Fit found = Fit.of(source);
            List<String> warnings = found.warnings();
            return () -> show(Optional.of(found), FitWords.summary(found), warnings);
        } catch (IllegalArgumentException e) {
            return () -> show(Optional.empty(), "The data cannot be fitted.", List.of(e.getMessage()));
        }
    }

    private void show(Optional<Fit> found, String words, List<String> warnings) {
        fit = found;
        summary.setText(words.replace("&", "&&"));
        warningText.setText(String.join("\n", warnings).replace("&", "&&"));
        Widgets.show(warning, !warnings.isEmpty());
        ranking.removeAll();
        found.ifPresent(each -> {
            each.candidates().stream().filter(Candidate::usable).forEach(this::add);
            Stream.of(each.empirical(), each.trace()).forEach(text -> new TableItem(ranking, SWT.NONE).setText(text));
            each.candidates().stream().dropWhile(Candidate::usable).forEach(this::add);
            ranking.setSelection(0);
        });
        summary.getParent().layout(true, true);
        select();
    }

    private void add(Candidate candidate) {
        TableItem item = new TableItem(ranking, SWT.NONE);
        item.setText(FitWords.cells(candidate).toArray(String[]::new));
        item.setData(candidate);
    }

    private void select() {
        Optional<TableItem> row = Stream.of(ranking.getSelection()).findFirst();
        expression = row.map(TableItem::getText);
        getButton(IDialogConstants.OK_ID).setEnabled(expression.isPresent());
        List<Candidate> shown =
                row.map(item -> (Candidate) item.getData()).stream().toList();
        gallery.show(fit.stream()
                .map(found -> new Plots.Group("", FitPlots.all(found, shown), Plots.Role.DETAIL))
                .toList());
    }
}
