package org.queuewright.editor.internal.tools;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.gef.EditPart;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Layout;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Node;

/** Moves the selected nodes. The one that is held snaps, and Shift keeps the move level or upright. */
public final class MoveTracker extends ReshapeTracker {
    private final Node held;

    public MoveTracker(NetworkViewer viewer, EditPart part, Node held) {
        super(viewer, part, "Move");
        this.held = held;
    }

    @Override
    Layout reshape(Point from, Point to, boolean snapping) {
        Set<Node> nodes = new HashSet<>(viewer.selected(Node.class));
        nodes.add(held);
        Diagram diagram = viewer.scene().diagram();
        Point old = diagram.shape(held).centre();
        int dx = to.x() - from.x();
        int dy = to.y() - from.y();
        Snap snap = snapping ? Snap.of(viewer, old.moved(dx, dy), held, nodes) : new Snap(old.moved(dx, dy), List.of());
        if (getCurrentInput().isShiftKeyDown()) {
            snap = new Snap(
                    Math.abs(dx) > Math.abs(dy)
                            ? new Point(snap.point().x(), old.y())
                            : new Point(old.x(), snap.point().y()),
                    List.of());
        }
        Snap chosen = snap;
        viewer.showFeedback(pen -> chosen.paint(pen, viewer.theme()));
        return viewer.scene()
                .moving(nodes.stream()
                        .collect(Collectors.toMap(
                                node -> node,
                                node -> diagram.shape(node)
                                        .centre()
                                        .moved(
                                                chosen.point().x() - old.x(),
                                                chosen.point().y() - old.y()))));
    }
}
