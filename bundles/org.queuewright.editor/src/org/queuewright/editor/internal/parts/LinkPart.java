package org.queuewright.editor.internal.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.LinkShape;
import org.queuewright.diagram.Overlay;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.diagram.Wiring;
import org.queuewright.editor.internal.figures.Adornments;
import org.queuewright.editor.internal.figures.PenFigure;
import org.queuewright.editor.internal.tools.BendTracker;
import org.queuewright.editor.internal.tools.LinkTool;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Link;

final class LinkPart extends ElementPart {
    private static final int TOLERANCE = 4;

    private final Link link;

    LinkPart(NetworkViewer viewer, Link link) {
        super(viewer, link);
        this.link = link;
    }

    @Override
    LinkShape shape() {
        return viewer.scene().shown().shape(link);
    }

    @Override
    List<? extends Record> marks(Overlay overlay) {
        return List.of(overlay.mark(link));
    }

    @Override
    void draw(PenFigure target, Theme theme, Overlay overlay, List<Problem> problems) {
        LinkShape shape = shape();
        boolean selected = getSelected() != SELECTED_NONE;
        List<Box> cover = new ArrayList<>(shape.cover());
        Point badge = shape.segments().stream()
                .max(Comparator.comparingInt(box -> box.width() + box.height()))
                .orElseThrow()
                .centre();
        cover.add(Box.around(badge, 0, 0).grown(Adornments.REACH));
        target.setHit(point ->
                !isFar() && cover.stream().anyMatch(box -> box.contains(point.x(), point.y())) && holds(shape, point));
        target.show(cover, pen -> {
            if (!isFar()) {
                shape.paint(pen, theme, overlay);
            }
            if (selected) {
                shape.paintLine(pen, theme.colour(Ink.ACCENT), 2.5);
            }
            Adornments.badge(pen, theme, badge, problems);
        });
    }

    private static boolean holds(LinkShape shape, Point point) {
        return shape.distance(shape.nearestSegment(point), point) <= TOLERANCE
                || !shape.label().isEmpty() && shape.labelBox().contains(point.x(), point.y());
    }

    @Override
    List<Grip> createGrips() {
        List<Point> route = shape().route();
        List<Grip> grips = new ArrayList<>();
        for (int i = 1; i < route.size() - 1; i++) {
            int corner = i;
            grips.add(new Grip(this, route.get(i), Grip.Kind.CORNER, () -> BendTracker.ofCorner(viewer, this, corner)));
        }
        Wiring wiring = viewer.scene().diagram().wiring();
        grips.add(new Grip(
                this, shape().points().get(0), Grip.Kind.END, () -> LinkTool.movingStart(link, wiring.to(link))));
        grips.add(new Grip(
                this, route.get(route.size() - 1), Grip.Kind.END, () -> LinkTool.movingEnd(link, wiring.from(link))));
        return grips;
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return BendTracker.ofSegment(viewer, this);
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            viewer.showProperties();
        }
    }
}
