package org.queuewright.editor.internal.properties;

import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CommandStackEventListener;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Queue;

/** Shows one form in the Properties view, and keeps it in step with the model and its problems. */
final class FormSection extends AbstractPropertySection {
    private static final String SECTION = FormSection.class.getName();

    private final Form form;
    private final Runnable refresher = this::refresh;
    private final CommandStackEventListener commandListener = event -> {
        if (event.isPostChangeEvent()) {
            refresh();
        }
    };
    private TabbedPropertySheetPage page;
    private Composite frame;
    private ScrolledComposite scroller;
    private Composite grid;
    private FormContext context;
    private Message message;
    private View view;
    private Element subject;

    FormSection(Form form) {
        this.form = form;
    }

    /** Makes room for a control of a form whose size has changed. */
    static void layOut(Control changed) {
        Composite parent = changed.getParent();
        while (!(parent.getData(SECTION) instanceof FormSection section)) {
            parent = parent.getParent();
        }
        section.frame.layout(true, true);
        section.fit();
    }

    @Override
    public void createControls(Composite parent, TabbedPropertySheetPage sheet) {
        super.createControls(parent, sheet);
        page = sheet;
        // The page scrolls by preferred sizes, which know nothing of wrapped lines; so the form scrolls by itself.
        frame = sheet.getWidgetFactory().createComposite(parent);
        frame.setData(SECTION, this);
        frame.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        scroller = new ScrolledComposite(frame, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 20).applyTo(scroller);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        grid = Controls.grid(scroller, 4);
        ((GridLayout) grid.getLayout()).marginWidth = 8;
        ((GridLayout) grid.getLayout()).marginHeight = 6;
        scroller.setContent(grid);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    @Override
    public void setInput(IWorkbenchPart part, ISelection selection) {
        super.setInput(part, selection);
        if (context == null) {
            build(part);
        }
        context.pending().commit();
        subject = FormTabs.subject(selection).orElse(null);
    }

    @Override
    public void refresh() {
        if (subject != null && !grid.isDisposed() && context.holds(subject)) {
            message.show(context.problems(this::hasNoField));
            view.show(subject);
            fit();
        }
    }

    @Override
    public void aboutToBeHidden() {
        if (context != null) {
            context.pending().commit();
        }
    }

    @Override
    public boolean shouldUseExtraSpace() {
        return true;
    }

    @Override
    public void dispose() {
        if (context != null) {
            context.commands().removeCommandStackEventListener(commandListener);
            context.document().removeProblemListener(refresher);
        }
    }

    private void build(IWorkbenchPart part) {
        context = new FormContext(
                part.getAdapter(ModelDocument.class),
                part.getAdapter(CommandStack.class),
                part.getAdapter(PendingInput.class),
                refresher);
        // Below the fields, so that they do not move from under the mouse when a problem comes or goes.
        message = new Message(frame);
        message.pad();
        message.key("form.problem");
        view = Controls.create(form.parts(), grid, context);
        context.commands().addCommandStackEventListener(commandListener);
        context.document().addProblemListener(refresher);
        HistoryActions.install(page.getSite().getActionBars(), context.commands(), context.pending());
    }

    /** Problems of the element as a whole go on its first form, and those of a queue on its own. */
    private boolean hasNoField(Problem problem) {
        Element element = problem.element();
        return problem.feature() == null
                && (element instanceof Queue
                        ? form.id().equals("queue") && element.eContainer() == subject
                        : form.id().equals("general") && element == subject);
    }

    private void fit() {
        grid.layout(true, true);
        scroller.setMinHeight(grid.computeSize(Math.max(scroller.getClientArea().width, 400), SWT.DEFAULT).y);
    }
}
