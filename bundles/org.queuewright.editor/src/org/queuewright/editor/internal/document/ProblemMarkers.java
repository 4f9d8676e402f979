package org.queuewright.editor.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.queuewright.model.Problem;

/**
 * Lists an open editor's problems in the Problems view. A file outside the workspace has its markers on the workspace
 * root. The view opens nothing for those, so it is selecting a marker that leads to its place.
 */
final class ProblemMarkers {
    private static final String TYPE = "org.queuewright.editor.problem";

    private record Listing(IEditorInput input, List<Problem> problems) {}

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final IEditorPart editor;
    private final IWorkbenchPage page;
    private final Consumer<Problem> revealer;
    private final ISelectionListener selectionListener = this::selected;
    private final Map<IMarker, Problem> shown = new ConcurrentHashMap<>();
    private final Job job = Job.createSystem("Listing the model's problems", monitor -> {
        workspace.run(batch -> replace(), null, IWorkspace.AVOID_UPDATE, monitor);
    });
    private volatile Listing wanted;

    ProblemMarkers(IEditorPart editor, Consumer<Problem> revealer) {
        this.editor = editor;
        this.revealer = revealer;
        page = editor.getSite().getPage();
        page.addPostSelectionListener(selectionListener);
    }

    void show(List<Problem> problems) {
        Listing listing = new Listing(editor.getEditorInput(), problems);
        if (!listing.equals(wanted)) {
            wanted = listing;
            job.schedule();
        }
    }

    void reveal(IMarker marker) {
        Problem problem = shown.get(marker);
        if (problem != null) {
            page.bringToTop(editor);
            revealer.accept(problem);
        }
    }

    void dispose() {
        page.removePostSelectionListener(selectionListener);
        // The markers do not outlast the workbench, and the workspace may be closed before a job runs.
        if (!page.getWorkbenchWindow().getWorkbench().isClosing()) {
            show(List.of());
        }
    }

    private void selected(IWorkbenchPart part, ISelection selection) {
        if (part != editor && selection instanceof IStructuredSelection items && items.size() == 1) {
            IMarker marker = Adapters.adapt(items.getFirstElement(), IMarker.class);
            if (marker != null) {
                reveal(marker);
            }
        }
    }

    private void replace() throws CoreException {
        Listing listing = wanted;
        workspace.deleteMarkers(shown.keySet().toArray(IMarker[]::new));
        shown.clear();
        IFile file = ResourceUtil.getFile(listing.input());
        IResource owner = file != null && file.exists() ? file : workspace.getRoot();
        for (Problem problem : listing.problems()) {
            shown.put(owner.createMarker(TYPE, attributes(problem, listing.input())), problem);
        }
    }

    private static Map<String, Object> attributes(Problem problem, IEditorInput input) {
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.MESSAGE, problem.message());
        attributes.put(MarkerViewUtil.NAME_ATTRIBUTE, input.getName());
        if (problem.line() > 0) {
            attributes.put(IMarker.LINE_NUMBER, problem.line());
        }
        return attributes;
    }
}
