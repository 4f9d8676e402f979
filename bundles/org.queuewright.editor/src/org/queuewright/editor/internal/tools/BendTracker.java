package org.queuewright.editor.internal.tools;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.gef.EditPart;
import org.queuewright.diagram.Layout;
import org.queuewright.diagram.LinkShape;
import org.queuewright.diagram.RouteEdits;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;

/** Drags a corner or a straight piece of a link. Pieces that come into line merge, which removes their bend points. */
public final class BendTracker extends ReshapeTracker {
    private static final int NO_CORNER = -1;
    private static final int PULL = 6;

    private final Link link;
    private final int corner;

    private BendTracker(NetworkViewer viewer, EditPart part, int corner) {
        super(viewer, part, "Bend link");
        link = (Link) part.getModel();
        this.corner = corner;
    }

    public static BendTracker ofCorner(NetworkViewer viewer, EditPart part, int index) {
        return new BendTracker(viewer, part, index);
    }

    public static BendTracker ofSegment(NetworkViewer viewer, EditPart part) {
        return new BendTracker(viewer, part, NO_CORNER);
    }

    @Override
    Layout reshape(Point from, Point to, boolean snapping) {
        LinkShape shape = viewer.scene().diagram().shape(link);
        List<Point> route = shape.route();
        Point target = snapping
                ? new Point(
                        snapped(to.x(), route.stream().map(Point::x)),
                        snapped(to.y(), route.stream().map(Point::y)))
                : to;
        List<Point> bent = corner == NO_CORNER
                ? RouteEdits.moveSegment(route, shape.nearestSegment(from), target)
                : RouteEdits.moveCorner(route, corner, target);
        return new Layout(Map.of(), Map.of(link, shape.along(bent).bendpoints()));
    }

    private static int snapped(int value, Stream<Integer> lines) {
        return lines.filter(line -> Math.abs(line - value) <= PULL).findFirst().orElse(Snap.toGrid(value));
    }
}
