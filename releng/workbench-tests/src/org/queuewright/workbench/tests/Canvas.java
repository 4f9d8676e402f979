package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/** Works an editor's canvas as a user does: picks a tool from the palette, then sends the canvas mouse events. */
final class Canvas {
    private final IEditorPart editor;
    private final GraphicalViewer viewer;

    Canvas(IEditorPart editor) {
        this.editor = editor;
        viewer = editor.getAdapter(GraphicalViewer.class);
    }

    Network network() {
        return editor.getAdapter(ModelDocument.class).network();
    }

    boolean shows(String name) {
        return Elements.children(network(), Node.class).stream()
                .anyMatch(node -> name.equals(node.getName())
                        && part(node) != null
                        && part(node).getFigure().isShowing());
    }

    /** The elements of the selected figures. */
    List<Object> selection() {
        return Stream.of(((IStructuredSelection) viewer.getSelection()).toArray())
                .map(part -> ((EditPart) part).getModel())
                .toList();
    }

    /** Places a node, and types its name into the field that opens on it. */
    Node add(String tool, String name, int x, int y) {
        Node node = create(Node.class, tool, new Point(x, y));
        Text field = Ui.controls(viewer.getControl(), Text.class)
                .filter(Text::getVisible)
                .findFirst()
                .orElseThrow();
        field.setText(name);
        field.traverse(SWT.TRAVERSE_RETURN);
        Ui.settle();
        assertEquals(name, node.getName());
        return node;
    }

    Link link(Node from, Node to) {
        return create(Link.class, "Link", centre(from), centre(to));
    }

    void select(Node node) {
        pick("Select");
        click(centre(node));
        assertEquals(List.of(node), selection());
    }

    void selectNothing() {
        pick("Select");
        click(new Point(3, 3));
    }

    private <T> T create(Class<T> kind, String tool, Point... clicks) {
        List<T> before = Elements.children(network(), kind);
        pick(tool);
        List.of(clicks).forEach(this::click);
        List<T> created = new ArrayList<>(Elements.children(network(), kind));
        created.removeAll(before);
        assertEquals(1, created.size(), "elements made by the tool " + tool);
        return created.get(0);
    }

    private void pick(String label) {
        Ui.page().activate(editor);
        viewer.getControl().forceFocus();
        PaletteViewer palette = viewer.getEditDomain().getPaletteViewer();
        palette.setActiveTool(tools(palette.getPaletteRoot())
                .filter(tool -> label.equalsIgnoreCase(tool.getLabel()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the palette has no " + label)));
    }

    private static Stream<ToolEntry> tools(Object entry) {
        if (entry instanceof PaletteContainer container) {
            return Stream.of(container.getChildren().toArray()).flatMap(Canvas::tools);
        }
        return entry instanceof ToolEntry tool ? Stream.of(tool) : Stream.empty();
    }

    private GraphicalEditPart part(Element element) {
        return (GraphicalEditPart) viewer.getEditPartRegistry().get(element);
    }

    private Point centre(Node node) {
        Ui.await("the layout", () -> part(node).getFigure().isShowing());
        viewer.flush();
        IFigure figure = part(node).getFigure();
        Rectangle bounds = figure.getBounds().getCopy();
        figure.translateToAbsolute(bounds);
        return bounds.getCenter();
    }

    /** Presses at the first pair of x and y, moves through the others, and lets go at the last. */
    void drag(String tool, int... path) {
        pick(tool);
        viewer.flush();
        Point place = new Point(path[0], path[1]);
        send(SWT.MouseMove, place, 0, SWT.NONE);
        send(SWT.MouseDown, place, 1, SWT.NONE);
        for (int i = 2; i < path.length; i += 2) {
            place = new Point(path[i], path[i + 1]);
            send(SWT.MouseMove, place, 0, SWT.BUTTON1);
        }
        send(SWT.MouseUp, place, 1, SWT.BUTTON1);
        Ui.settle();
    }

    private void click(Point place) {
        send(SWT.MouseMove, place, 0, SWT.NONE);
        send(SWT.MouseDown, place, 1, SWT.NONE);
        send(SWT.MouseUp, place, 1, SWT.BUTTON1);
        Ui.settle();
    }

    private void send(int type, Point place, int button, int stateMask) {
        Event event = new Event();
        event.x = place.x;
        event.y = place.y;
        event.button = button;
        event.stateMask = stateMask;
        viewer.getControl().notifyListeners(type, event);
    }
}
