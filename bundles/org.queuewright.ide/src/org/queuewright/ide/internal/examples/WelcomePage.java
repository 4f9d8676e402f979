package org.queuewright.ide.internal.examples;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.ide.internal.OpenModelHandler;
import org.queuewright.ide.internal.wizard.NewModelHandler;

/** What an empty workbench shows: a way to start a model, and each example one click from open. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "org.queuewright.ide.welcome";

    private Composite body;

    public static void open(IWorkbenchPage page) {
        try {
            page.openEditor(WelcomeInput.INSTANCE, ID);
        } catch (PartInitException e) {
            ModelFiles.report(e);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 16)
                .spacing(24, 8)
                .applyTo(body);
        addHeading();
        List<Example> all = Example.all();
        Map<Boolean, List<Example>> variants = all.stream()
                .collect(Collectors.partitioningBy(example -> all.stream().anyMatch(example::isVariantOf)));
        variants.get(false).forEach(this::addExample);
        Label more = new Label(body, SWT.NONE);
        more.setText("Variants");
        more.setFont(JFaceResources.getBannerFont());
        GridDataFactory.swtDefaults().span(2, 1).indent(0, 8).applyTo(more);
        variants.get(true).forEach(this::addExample);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(
                SWT.Resize,
                event -> scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    }

    private void addHeading() {
        Label title = new Label(body, SWT.NONE);
        title.setText("Open an example, or draw your own");
        title.setFont(JFaceResources.getHeaderFont());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(title);

        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        Composite buttons = new Composite(body, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(8).extendedMargins(0, 0, 0, 6).applyTo(buttons);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(buttons);
        addButton(buttons, "New Model…", () -> NewModelHandler.ask(window));
        addButton(buttons, "Open…", () -> OpenModelHandler.ask(window));
    }

    private static void addButton(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> action.run()));
    }

    private void addExample(Example example) {
        Link link = new Link(body, SWT.NONE);
        link.setText("<a>" + example.title() + "</a>");
        link.setToolTipText(example.fileName());
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(link);
        link.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> {
            try {
                ModelFiles.open(getSite().getPage(), example.install());
            } catch (CoreException e) {
                ModelFiles.report(e);
            }
        }));

        Label summary = new Label(body, SWT.WRAP);
        summary.setText(example.description().split("(?<=\\.) ", 2)[0]);
        summary.setToolTipText(example.description());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
    }

    @Override
    public void setFocus() {
        body.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }
}
