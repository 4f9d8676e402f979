package org.queuewright.editor.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CommandStackEvent;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.tabbed.ITabbedPropertySheetPageContributor;
import org.queuewright.diagram.Theme;
import org.queuewright.editor.Footer;
import org.queuewright.editor.ModelEditor;
import org.queuewright.editor.internal.actions.EditorActions;
import org.queuewright.editor.internal.actions.LayoutRunner;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.editor.internal.outline.OutlinePage;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.editor.internal.parts.Scene;
import org.queuewright.editor.internal.properties.FormsPage;
import org.queuewright.editor.internal.properties.PendingInput;
import org.queuewright.editor.internal.tools.Palette;
import org.queuewright.model.Problem;

/** The editor part, which joins a document to a canvas, a palette, an outline and the forms. */
public final class NetworkEditor extends EditorPart implements ModelDocument.Host, ITabbedPropertySheetPageContributor {
    private static final int PALETTE_WIDTH = 152;

    private final EditDomain domain = new DefaultEditDomain(this);
    private final PendingInput pending = new PendingInput(this::dirtyChanged);
    private ModelDocument document;
    private NetworkViewer viewer;
    private Palette palette;
    private LayoutRunner layout;
    private EditorActions actions;
    private OpenModel openModel;
    private FormsPage forms;
    private List<Footer> footers = List.of();

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        inputChanged(input);
        domain.getCommandStack().addCommandStackEventListener(this::commandStackChanged);
        document = new ModelDocument(this, domain.getCommandStack(), this);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(frame);
        viewer = new NetworkViewer(frame, domain, this::showProperties);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(viewer.getControl());
        palette = new Palette(frame, viewer);
        GridDataFactory.fillDefaults().hint(PALETTE_WIDTH, 1).applyTo(palette.control());
        layout = new LayoutRunner(frame, viewer);
        viewer.show(document.network());
        actions = new EditorActions(this, viewer, layout);
        actions.install(getEditorSite().getActionBars());
        openModel = new OpenModel(document, viewer, this::commitTyping);
        openModel.watch();
        footers = Footers.create(frame, openModel);
        document.addProblemListener(() -> viewer.setProblems(document.problems()));
        getSite().setSelectionProvider(viewer);

        MenuManager menu = new MenuManager();
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
        getEditorSite().registerContextMenu("org.queuewright.editor.canvas", menu, viewer, false);

        // The workbench colours its widgets after they are made, and again when its theme changes.
        Runnable followTheme = () -> {
            if (!frame.isDisposed() && theme(frame) != viewer.theme()) {
                viewer.setTheme(theme(frame));
                palette.setTheme(theme(frame));
            }
        };
        palette.setTheme(viewer.theme());
        followTheme.run();
        viewer.getControl().addListener(SWT.Paint, event -> event.display.asyncExec(followTheme));
        layout.placeIfNeeded(() -> frame.getDisplay().asyncExec(() -> {
            if (!frame.isDisposed()) {
                viewer.navigation().start();
            }
        }));
    }

    @Override
    public void setFocus() {
        viewer.getControl().forceFocus();
    }

    @Override
    public boolean isDirty() {
        return document != null && document.isDirty() || pending.isPending();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        commitTyping();
        if (!document.save() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        commitTyping();
        document.saveAs();
    }

    @Override
    public void networkReplaced() {
        if (viewer != null) {
            domain.loadDefaultTool();
            viewer.show(document.network());
            openModel.watch();
            layout.placeIfNeeded(actions::update);
        }
    }

    @Override
    public void inputChanged(IEditorInput input) {
        setInputWithNotify(input);
        setPartName(input.getName());
    }

    @Override
    public void dirtyChanged() {
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public void reveal(Problem problem) {
        viewer.chooseAndReveal(List.of(Scene.owner(problem.element())));
        if (forms != null) {
            forms.reveal(this, viewer.getSelection(), problem);
        }
    }

    @Override
    public String getContributorId() {
        return "org.queuewright.editor.properties";
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IPropertySheetPage.class) {
            forms = new FormsPage(this);
            return type.cast(forms);
        }
        if (type == IContentOutlinePage.class && viewer != null) {
            return type.cast(new OutlinePage(this, viewer));
        }
        if (Footer.class.isAssignableFrom(type)) {
            return footers.stream()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .findFirst()
                    .orElse(null);
        }
        Map<Class<?>, Supplier<?>> parts = Map.of(
                ModelEditor.class, () -> openModel,
                ModelDocument.class, () -> document,
                IGotoMarker.class, () -> document,
                CommandStack.class, domain::getCommandStack,
                PendingInput.class, () -> pending,
                GraphicalViewer.class, () -> viewer,
                EditorActions.class, () -> actions);
        return parts.containsKey(type) ? type.cast(parts.get(type).get()) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        domain.setActiveTool(null);
        if (document != null) {
            document.dispose();
        }
        super.dispose();
    }

    private void commandStackChanged(CommandStackEvent event) {
        if (viewer != null && event.isPostChangeEvent() && event.getCommand() != null) {
            viewer.follow(event.getCommand(), event.getDetail() == CommandStack.POST_EXECUTE);
            openModel.announce();
        }
    }

    private void commitTyping() {
        pending.commit();
        if (viewer != null) {
            viewer.nameEditor().commit();
        }
    }

    private void showProperties() {
        try {
            getSite().getPage().showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            ILog.of(NetworkEditor.class).log(e.getStatus());
        }
    }

    private static Theme theme(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
    }
}
