package org.queuewright.editor.internal.properties;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.tabbed.ITabbedPropertySheetPageContributor;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Element;

/** An editor's page in the Properties view. */
public final class FormsPage extends TabbedPropertySheetPage {
    public FormsPage(ITabbedPropertySheetPageContributor editor) {
        super(editor, false);
    }

    /** Turns to the tab and the row of a problem. The selection is the node, link or network that holds it. */
    public void reveal(IWorkbenchPart editor, ISelection selection, Problem problem) {
        if (getControl() == null || getControl().isDisposed()) {
            return;
        }
        // The view hears only the active part, and would else bring back an older selection when it is next shown.
        if (getSite().getPage().findView(IPageLayout.ID_PROP_SHEET) instanceof PropertySheet view) {
            view.selectionChanged(editor, selection);
        }
        selectionChanged(editor, selection);
        Element subject = problem.element();
        while (Forms.of(subject.eClass()).isEmpty() && subject.eContainer() instanceof Element parent) {
            ChosenChild.choose(parent, subject);
            subject = parent;
        }
        FormTabs.tab(subject.eClass(), problem.element().eClass(), problem.feature())
                .ifPresent(this::setSelectedTab);
        if (getCurrentTab() != null) {
            refresh();
        }
    }

    /** Not at once: a view that was hidden now catches up with the selection, which disposes of the old form. */
    @Override
    public void setFocus() {
        Control control = getControl();
        control.getDisplay().asyncExec(() -> {
            if (!control.isDisposed() && getSite().getPage().getActivePart() instanceof PropertySheet && !hasFocus()) {
                control.setFocus();
            }
        });
    }

    private boolean hasFocus() {
        Control focus = getControl().getDisplay().getFocusControl();
        while (focus != null && focus != getControl()) {
            focus = focus.getParent();
        }
        return focus != null;
    }
}
