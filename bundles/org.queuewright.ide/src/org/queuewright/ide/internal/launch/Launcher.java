package org.queuewright.ide.internal.launch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.queuewright.editor.ModelEditor;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.ide.internal.results.ResultsView;
import org.queuewright.ide.internal.runs.Content;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.Problem;
import org.queuewright.model.QnetResource;

/** Starts and stops runs. Use it on the UI thread. */
public final class Launcher {
    private Launcher() {}

    /** Begins a run on what the editors hold now, and brings its results into view. */
    public static Run start(IWorkbenchPage page, Request request) {
        Map<Path, RunJob.Draft> drafts = new HashMap<>();
        for (ModelEditor editor : OpenModels.all()) {
            if (request.paths().stream().anyMatch(editor.file()::startsWith)) {
                drafts.put(
                        editor.file(),
                        new RunJob.Draft(QnetResource.text(editor.network()), Content.of(editor.network())));
            }
        }
        Run run = Runs.shared().begin(request.kind(), request.target(), request.options());
        ModelWatch.shared().follow(page.getWorkbenchWindow());
        ModelWatch.shared().refresh();
        new RunJob(run, request, drafts, new Delivery(page, run)).schedule();
        reveal(page, ResultsView.ID);
        return run;
    }

    /** The run keeps what it has, and is marked as partial. */
    public static void stop(Run run) {
        for (Job job : Job.getJobManager().find(BackgroundJob.class)) {
            if (job instanceof RunJob running && running.number() == run.number()) {
                job.cancel();
            }
        }
    }

    /** Brings a view forward, and leaves the focus where it is unless the view would stay hidden. */
    public static void reveal(IWorkbenchPage page, String id) {
        try {
            IViewPart view = page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
            if (!page.isPartVisible(view)) {
                page.activate(view);
            }
        } catch (PartInitException e) {
            ModelFiles.report(e);
        }
    }

    /** Says why a run cannot be made. */
    static void refuse(Shell shell, Run.Kind kind, Path target, RuntimeException cause) {
        List<String> lines = cause instanceof InvalidModelException invalid
                ? invalid.problems().stream()
                        .filter(Problem::isError)
                        .map(Problem::message)
                        .distinct()
                        .toList()
                : List.of(cause.getMessage());
        int most = 6;
        MessageDialog.openError(
                shell,
                kind.verb(),
                "Cannot " + kind.verb().toLowerCase(Locale.ROOT) + " " + target.getFileName() + ":\n\n"
                        + lines.stream().limit(most).collect(Collectors.joining("\n"))
                        + (lines.size() > most ? "\nand " + (lines.size() - most) + " more" : ""));
    }
}
