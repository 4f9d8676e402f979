package org.queuewright.ide.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.queuewright.core.io.OutputFile;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Svg;
import org.queuewright.ide.internal.launch.BackgroundJob;
import org.queuewright.ide.internal.launch.RunsHandler;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.ide.internal.widgets.Saving;
import org.queuewright.ide.internal.widgets.Widgets;
import org.queuewright.report.HtmlReport;
import org.queuewright.study.Monitor;
import org.queuewright.study.Study;

/** Writes the HTML report of a run that has ended. If it is cancelled, nothing is written. */
public final class ReportJob extends BackgroundJob {
    private static final String TITLE = "Write Report";

    private final Run run;
    private final Path file;
    private final Shell shell;
    private final Display display;

    public ReportJob(Shell shell, Run run, Path file) {
        super("Writing " + file.getFileName());
        this.run = run;
        this.file = file;
        this.shell = shell;
        display = shell.getDisplay();
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        try (OutputFile output = new OutputFile(file)) {
            List<HtmlReport.Part> parts = parts(cancelling(progress));
            if (progress.isCanceled()) {
                return Status.CANCEL_STATUS;
            }
            Optional<String> obstacle = run.verification().isPresent()
                    ? HtmlReport.write(run.verification().get(), parts, output.writer())
                    : HtmlReport.write(parts.get(0), output.writer());
            output.commit();
            Widgets.later(display, () -> offer(obstacle));
        } catch (IOException e) {
            Widgets.later(display, () -> MessageDialog.openError(parent(), TITLE, Saving.failure(file, e)));
        }
        return Status.OK_STATUS;
    }

    private List<HtmlReport.Part> parts(Monitor monitor) {
        boolean details = run.verification().map(HtmlReport::hasDetails).orElse(true);
        List<HtmlReport.Part> parts = new ArrayList<>();
        for (Run.Part part : run.parts()) {
            Study study = part.study();
            parts.add(HtmlReport.Part.of(
                    details
                            ? study.plotData(part.result(), monitor)
                            : study.plotData(part.result(), List.of(), monitor),
                    Svg.lightAndDark(Diagram.of(study.model().network()))));
        }
        return parts;
    }

    private void offer(Optional<String> obstacle) {
        String message = file + " is written."
                + obstacle.map(reason -> " It has no plots. " + reason).orElse("");
        if (MessageDialog.open(
                                MessageDialog.INFORMATION,
                                parent(),
                                TITLE,
                                message,
                                SWT.NONE,
                                "Open in Browser",
                                "Close")
                        == 0
                && !Program.launch(file.toString())) {
            MessageDialog.openError(parent(), TITLE, "This desktop names no program for " + file + ".");
        }
    }

    private Shell parent() {
        return shell.isDisposed() ? null : shell;
    }

    /** Asks where to write the report of the current run. */
    public static final class Handler extends RunsHandler {
        public Handler() {
            super(() -> reportable().isPresent());
        }

        @Override
        public Object execute(ExecutionEvent event) {
            Shell shell = HandlerUtil.getActiveShell(event);
            reportable()
                    .ifPresent(run -> Saving.ask(shell, TITLE, run, "", "html")
                            .ifPresent(file -> new ReportJob(shell, run, file).schedule()));
            return null;
        }

        private static Optional<Run> reportable() {
            return Runs.shared()
                    .current()
                    .filter(run ->
                            run.state() != Run.State.RUNNING && !run.parts().isEmpty());
        }
    }
}
