package org.queuewright.editor.internal.parts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Layout;
import org.queuewright.diagram.Note;
import org.queuewright.diagram.Overlay;
import org.queuewright.diagram.Pen;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.commands.Edit;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.figures.GraphicsPen;
import org.queuewright.editor.internal.figures.PenFigure;
import org.queuewright.editor.internal.tools.ArrowKeys;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/** The canvas: keeps its parts in step with a scene, and is what tools and actions work on. */
public final class NetworkViewer extends ScrollingGraphicalViewer {
    private final RootPart root = new RootPart();
    private final PenFigure feedback = new PenFigure(this::zoom);
    private final RegionLayer regions = new RegionLayer(this);
    private final NoteLayer notes = new NoteLayer(this);
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final Runnable propertiesOpener;
    private final Navigation navigation;
    private final NameEditor nameEditor = new NameEditor(this);
    private boolean selectionHeld;
    private boolean selectionUntold;
    private Scene scene;
    private NetworkPart sheet;
    private Theme theme = Theme.LIGHT;

    public NetworkViewer(Composite parent, EditDomain domain, Runnable propertiesOpener) {
        this.propertiesOpener = propertiesOpener;
        createControl(parent);
        setRootEditPart(root);
        domain.addViewer(this);
        root.getFigure().setOpaque(true);
        root.getFigure().setBackgroundColor(GraphicsPen.colour(theme.colour(Ink.PAPER)));
        root.getLayer(LayerConstants.SCALED_FEEDBACK_LAYER).add(feedback);
        root.getLayer(LayerConstants.PRINTABLE_LAYERS).add(regions, 0);
        root.getLayer(LayerConstants.PRINTABLE_LAYERS).add(notes);
        navigation = new Navigation(this, root.getZoomManager());
        setKeyHandler(new ArrowKeys(this));
        getControl().addListener(SWT.MouseMove, this::updateToolTip);
    }

    public Scene scene() {
        return scene;
    }

    public Theme theme() {
        return theme;
    }

    public double zoom() {
        return root.getZoomManager().getZoom();
    }

    public Navigation navigation() {
        return navigation;
    }

    public NameEditor nameEditor() {
        return nameEditor;
    }

    /** Hears of every change of the picture, but for drags in progress and results. */
    public void addSceneListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeSceneListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** A network without any places stays hidden until {@link #place} gives it some. */
    public void show(Network network) {
        nameEditor.cancel();
        deselectAll();
        scene = new Scene(network);
        sheet = new NetworkPart(this);
        sheet.getFigure().setVisible(!Diagram.needsLayout(network));
        setContents(sheet);
        notes.show(Map.of());
        showRegions();
        deselectAll();
        listeners.forEach(Runnable::run);
    }

    /** Shows the nodes that have no place of their own at these. */
    public void place(Layout layout) {
        scene.setFallback(layout);
        sheet.getFigure().setVisible(true);
        followScene();
        listeners.forEach(Runnable::run);
    }

    public boolean isPlaced() {
        return sheet.getFigure().isVisible();
    }

    /** Follows a command that was run, undone or redone. Null stands for an unknown one. */
    public void follow(Command command, boolean firstRun) {
        List<Element> kept = selection().stream()
                .filter(element -> element.eContainer() != null)
                .toList();
        if (kept.size() < getSelectedEditParts().size()) {
            choose(kept);
        }
        scene.update();
        sheet.followModel();
        followScene();
        listeners.forEach(Runnable::run);
        if (firstRun && command instanceof DrawingEdit edit && !edit.created().isEmpty()) {
            List<Element> nodes =
                    edit.created().stream().filter(Node.class::isInstance).toList();
            choose(nodes);
            if (nodes.size() == 1) {
                getControl().getDisplay().asyncExec(() -> rename((Node) nodes.get(0)));
            }
        }
    }

    /** Shows a drag in progress; {@link Layout#NONE} ends it. */
    public void preview(Layout draft) {
        scene.preview(draft);
        followScene();
    }

    public void setProblems(List<Problem> problems) {
        scene.setProblems(problems);
        followScene();
    }

    public void setOverlay(Overlay overlay) {
        scene.setOverlay(overlay);
        followScene();
    }

    public void setTheme(Theme newTheme) {
        theme = newTheme;
        root.getFigure().setBackgroundColor(GraphicsPen.colour(theme.colour(Ink.PAPER)));
        followScene();
        listeners.forEach(Runnable::run);
    }

    /** Wraps an edit that gives or needs places. */
    public Command drawing(Edit edit) {
        return new DrawingEdit(this, edit);
    }

    public void execute(Command command) {
        getEditDomain().getCommandStack().execute(command);
    }

    /** Does nothing if all is there already, so that no empty step comes to be undone. */
    public void arrange(String label, Layout layout) {
        boolean moves = layout.positions().entrySet().stream()
                .anyMatch(entry -> !entry.getValue()
                        .equals(scene.diagram().shape(entry.getKey()).centre()));
        if (moves
                || layout.bendpoints().entrySet().stream()
                        .anyMatch(entry ->
                                !entry.getValue().equals(scene.diagram().bendpoints(entry.getKey())))) {
            execute(drawing(Edits.arrange(label, layout.positions(), layout.bendpoints())));
        }
    }

    public List<Element> selection() {
        return selected(Element.class);
    }

    /** The primary selection is last. */
    public <T> List<T> selected(Class<T> type) {
        return Stream.of(getSelectedEditParts().toArray())
                .filter(ElementPart.class::isInstance)
                .map(part -> ((EditPart) part).getModel())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Selects the nodes and links among these. */
    public void choose(Collection<? extends Element> elements) {
        List<Object> parts = new ArrayList<>();
        elements.forEach(element -> parts.add(getEditPartRegistry().get(element)));
        parts.removeIf(part -> !(part instanceof ElementPart));
        if (parts.isEmpty()) {
            deselectAll();
        } else {
            setSelection(new StructuredSelection(parts));
        }
    }

    /** The forms take a moment to follow a selection, which would be felt at the start of a drag. */
    public void holdSelectionEvents(boolean held) {
        selectionHeld = held;
        if (!held && selectionUntold) {
            fireSelectionChanged();
        }
    }

    @Override
    protected void fireSelectionChanged() {
        selectionUntold = selectionHeld;
        if (!selectionHeld) {
            super.fireSelectionChanged();
        }
    }

    public void chooseAndReveal(List<? extends Element> elements) {
        choose(elements);
        if (!elements.isEmpty()) {
            navigation.reveal(elements.get(elements.size() - 1));
        }
    }

    /** Tools ask for this when they select, but what was clicked is in view and must not slip from under the mouse. */
    @Override
    public void reveal(EditPart part) {}

    public void rename(Node node) {
        if (getControl() != null
                && !getControl().isDisposed()
                && scene.diagram().shape(node) != null
                && isPlaced()) {
            navigation.reveal(node);
            nameEditor.open(node);
        }
    }

    void showProperties() {
        propertiesOpener.run();
    }

    /** From a pixel of the control. */
    public Point toDiagram(int x, int y) {
        var origin = getFigureCanvas().getViewport().getViewLocation();
        return new Point((int) Math.round((x + origin.x) / zoom()), (int) Math.round((y + origin.y) / zoom()));
    }

    /** To a pixel of the control. */
    public Point toControl(Point point) {
        var origin = getFigureCanvas().getViewport().getViewLocation();
        return new Point(
                (int) Math.round(point.x() * zoom()) - origin.x, (int) Math.round(point.y() * zoom()) - origin.y);
    }

    /** The part of the diagram that is in view. */
    public Box view() {
        var area = getFigureCanvas().getClientArea();
        return Box.between(toDiagram(0, 0), toDiagram(area.width, area.height));
    }

    /** Paints over the diagram until it is erased or replaced. */
    public void showFeedback(Consumer<Pen> painter) {
        // A little less than the view, or the feedback itself would make the canvas scroll.
        feedback.show(List.of(view().grown(-2)), painter);
    }

    public void eraseFeedback() {
        feedback.show(List.of(), null);
    }

    private void followScene() {
        sheet.followScene();
        notes.show(isPlaced() ? scene.notes().placed() : Map.of());
        showRegions();
    }

    private void showRegions() {
        regions.show(isPlaced() ? scene.diagram().regions() : List.of());
    }

    /** Figures that have a place on the canvas are explained there, and not over what is being edited. */
    private Stream<String> aboutElement(Element element) {
        return Stream.of(
                        Stream.ofNullable(element.getDescription()),
                        scene.problems(element).stream().map(Problem::message),
                        notes.shows(element) ? Stream.<String>empty() : aboutFigures(element))
                .flatMap(lines -> lines);
    }

    private Stream<String> aboutFigures(Element element) {
        if (element instanceof Node node) {
            Note note = scene.overlay().mark(node).note();
            return note.detail().isEmpty() ? note.lines().stream() : Stream.of(note.detail());
        }
        return Stream.of(scene.overlay().mark((Link) element).note()).filter(text -> !text.isEmpty());
    }

    private void updateToolTip(Event event) {
        String text = "";
        if ((event.stateMask & SWT.BUTTON_MASK) == 0) {
            Stream<String> lines = findObjectAt(new org.eclipse.draw2d.geometry.Point(event.x, event.y))
                            instanceof ElementPart part
                    ? aboutElement(part.element())
                    : notes.ownerAt(toDiagram(event.x, event.y)).stream().flatMap(this::aboutFigures);
            text = lines.collect(Collectors.joining("\n")).replace("&", "&&");
        }
        if (!text.equals(Objects.toString(getControl().getToolTipText(), ""))) {
            getControl().setToolTipText(text.isEmpty() ? null : text);
        }
    }
}
