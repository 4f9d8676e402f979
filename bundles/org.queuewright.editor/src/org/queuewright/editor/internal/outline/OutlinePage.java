package org.queuewright.editor.internal.outline;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Wiring;
import org.queuewright.editor.internal.actions.EditorActions;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.editor.internal.figures.Icons;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.editor.internal.properties.PendingInput;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** A thumbnail over a list of the nodes and links, those that cannot be drawn included. It shares the canvas's selection. */
public final class OutlinePage extends Page implements IContentOutlinePage, IAdaptable {
    private final IEditorPart editor;
    private final NetworkViewer viewer;
    private final Runnable refresher = this::refresh;
    private final ISelectionChangedListener follower = event -> followSelection();
    private final Map<EClass, Image> icons = new HashMap<>();
    private SashForm sash;
    private Table table;
    private List<Element> rows = List.of();
    private Theme theme;

    public OutlinePage(IEditorPart editor, NetworkViewer viewer) {
        this.editor = editor;
        this.viewer = viewer;
    }

    @Override
    public void createControl(Composite parent) {
        sash = new SashForm(parent, SWT.VERTICAL);
        new Thumbnail(sash, viewer);
        table = new Table(sash, SWT.VIRTUAL | SWT.MULTI);
        sash.setWeights(2, 3);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
        table.addListener(
                SWT.Selection,
                event -> viewer.chooseAndReveal(IntStream.of(table.getSelectionIndices())
                        .mapToObj(rows::get)
                        .toList()));
        viewer.addSceneListener(refresher);
        viewer.addSelectionChangedListener(follower);
        table.addDisposeListener(event -> {
            viewer.removeSceneListener(refresher);
            viewer.removeSelectionChangedListener(follower);
            icons.values().forEach(Image::dispose);
        });
        editor.getAdapter(EditorActions.class).install(getSite().getActionBars());
        refresh();
    }

    @Override
    public Control getControl() {
        return sash;
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    /** The forms ask the active part for these. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == ModelDocument.class || type == CommandStack.class || type == PendingInput.class
                ? editor.getAdapter(type)
                : null;
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        viewer.addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        viewer.removeSelectionChangedListener(listener);
    }

    @Override
    public ISelection getSelection() {
        return viewer.getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        viewer.setSelection(selection);
    }

    private void refresh() {
        Wiring wiring = viewer.scene().diagram().wiring();
        rows = Stream.of(wiring.nodes(), wiring.loose(), wiring.links())
                .<Element>flatMap(List::stream)
                .toList();
        table.setItemCount(rows.size());
        table.clearAll();
        if (theme != viewer.theme()) {
            theme = viewer.theme();
            icons.values().forEach(Image::dispose);
            icons.clear();
            Elements.kinds().stream()
                    .filter(kind -> kind == Literals.LINK || Literals.NODE.isSuperTypeOf(kind))
                    .forEach(kind -> icons.put(kind, Icons.of(kind, theme, 16).createImage()));
        }
        followSelection();
    }

    private void fill(TableItem item, Element element) {
        item.setImage(icons.get(element.eClass()));
        if (element instanceof Link link) {
            item.setText(References.normal(link.getFrom()) + " → " + References.normal(link.getTo())
                    + (viewer.scene().diagram().shape(link) == null ? " (unknown node)" : ""));
        } else {
            item.setText(References.normal(((Node) element).getName()));
        }
    }

    private void followSelection() {
        Set<Element> selected = new HashSet<>(viewer.selection());
        int[] wanted = IntStream.range(0, rows.size())
                .filter(row -> selected.contains(rows.get(row)))
                .toArray();
        if (!Arrays.equals(wanted, table.getSelectionIndices())) {
            table.setSelection(wanted);
        }
    }
}
