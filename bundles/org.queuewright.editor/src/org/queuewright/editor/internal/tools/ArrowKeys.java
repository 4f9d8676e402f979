package org.queuewright.editor.internal.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.NodeShape;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Node;

/** Arrows move the selected nodes by a step of the grid, or with Shift by a pixel. With Ctrl they go to the next node. */
public final class ArrowKeys extends KeyHandler {
    private final NetworkViewer viewer;

    public ArrowKeys(NetworkViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        int dx = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int dy = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        if (dx == 0 && dy == 0) {
            return false;
        }
        Diagram diagram = viewer.scene().diagram();
        List<Node> nodes = viewer.selected(Node.class);
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        if (nodes.isEmpty()) {
            Point middle = viewer.view().centre();
            diagram.nodes().stream()
                    .min(Comparator.comparingDouble(shape -> Math.hypot(
                            shape.centre().x() - middle.x(), shape.centre().y() - middle.y())))
                    .ifPresent(shape -> viewer.chooseAndReveal(List.of(shape.node())));
        } else if ((event.stateMask & SWT.MOD1) != 0) {
            next(diagram, diagram.shape(nodes.get(nodes.size() - 1)).centre(), dx, dy)
                    .ifPresent(node -> viewer.chooseAndReveal(Stream.concat(
                                    nodes.stream().filter(other -> shift && other != node), Stream.of(node))
                            .toList()));
        } else {
            int step = shift ? 1 : Snap.GRID;
            viewer.arrange(
                    "Move",
                    viewer.scene()
                            .moving(nodes.stream()
                                    .collect(Collectors.toMap(
                                            node -> node,
                                            node -> diagram.shape(node).centre().moved(dx * step, dy * step)))));
            viewer.navigation().reveal(nodes.get(nodes.size() - 1));
        }
        return true;
    }

    /** Straying sideways counts double. */
    private static Optional<Node> next(Diagram diagram, Point from, int dx, int dy) {
        return diagram.nodes().stream()
                .filter(shape ->
                        (shape.centre().x() - from.x()) * dx + (shape.centre().y() - from.y()) * dy > 0)
                .min(Comparator.comparingInt(shape -> Math.abs(shape.centre().x() - from.x()) * (dx == 0 ? 2 : 1)
                        + Math.abs(shape.centre().y() - from.y()) * (dy == 0 ? 2 : 1)))
                .map(NodeShape::node);
    }
}
