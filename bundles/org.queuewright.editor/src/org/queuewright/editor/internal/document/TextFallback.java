package org.queuewright.editor.internal.document;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.Problem;

/** Shows a file that cannot be drawn as text, at its error. Once it is mended and saved, the diagram comes back. */
final class TextFallback {
    private final ITextEditor text;
    private final String diagramId;
    private final ProblemMarkers markers;

    private TextFallback(ITextEditor text, String diagramId) {
        this.text = text;
        this.diagramId = diagramId;
        markers = new ProblemMarkers(text, this::reveal);
        text.getAdapter(Control.class).addDisposeListener(event -> markers.dispose());
        text.addPropertyListener((source, property) -> {
            if (property == IEditorPart.PROP_DIRTY && !text.isDirty()) {
                Display.getCurrent().asyncExec(this::retry);
            }
        });
    }

    /** Acts later, since an editor cannot be closed while it is being opened. */
    static void replace(IEditorPart diagram, List<Problem> problems) {
        String diagramId = diagram.getSite().getId();
        IWorkbenchPage page = diagram.getSite().getPage();
        Display.getCurrent().asyncExec(() -> {
            if (page.getReference(diagram) != null
                    && swap(diagram, EditorsUI.DEFAULT_TEXT_EDITOR_ID) instanceof ITextEditor text
                    && text.getAdapter(Control.class) != null) {
                new TextFallback(text, diagramId).show(problems);
            }
        });
    }

    private static IEditorPart swap(IEditorPart editor, String newId) {
        IWorkbenchPage page = editor.getSite().getPage();
        IEditorInput input = editor.getEditorInput();
        page.closeEditor(editor, false);
        try {
            return page.openEditor(input, newId, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
        } catch (PartInitException e) {
            ILog.of(TextFallback.class).log(e.getStatus());
            return null;
        }
    }

    private void retry() {
        Control control = text.getAdapter(Control.class);
        if (control == null || control.isDisposed() || text.isDirty()) {
            return;
        }
        try {
            Content.read(new ModelStore(text.getEditorInput()));
            swap(text, diagramId);
        } catch (InvalidModelException e) {
            show(e.problems());
        }
    }

    private void show(List<Problem> problems) {
        markers.show(problems);
        IWorkbenchPage page = text.getSite().getPage();
        if (page.findViewReference(ProblemsView.ID) != null) {
            page.bringToTop(page.findView(ProblemsView.ID));
        }
        reveal(problems.get(0));
    }

    private void reveal(Problem problem) {
        text.getEditorSite()
                .getActionBars()
                .getStatusLineManager()
                .setErrorMessage("Shown as text until this is mended and saved: " + problem.message());
        IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
        if (document == null || problem.line() < 1) {
            return;
        }
        try {
            IRegion line = document.getLineInformation(problem.line() - 1);
            text.selectAndReveal(line.getOffset() + Math.min(Math.max(problem.column() - 1, 0), line.getLength()), 0);
        } catch (BadLocationException e) {
            text.selectAndReveal(document.getLength(), 0);
        }
    }
}
