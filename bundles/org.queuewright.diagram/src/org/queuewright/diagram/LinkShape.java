package org.queuewright.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.diagram.Overlay.LinkMark;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;

/**
 * A link as it is drawn.
 *
 * @param tap where jobs that overflow or give up leave the queue, before the route starts; null for finished jobs
 * @param route at least two points, from the start to the tip of the arrow; those between are its bend points
 * @param label "" if there is nothing to say
 */
public record LinkShape(Link link, Point tap, List<Point> route, String label, Point labelCentre) {
    private static final int ARROW = 9;
    private static final double ARROW_HALF_WIDTH = 3.6;

    public LinkShape along(List<Point> newRoute) {
        return new LinkShape(link, tap, newRoute, label, labelCentre);
    }

    public LinkShape labelled(String newLabel, Point centre) {
        return new LinkShape(link, tap, route, newLabel, centre);
    }

    public List<Point> bendpoints() {
        return route.subList(1, route.size() - 1);
    }

    /** The tap, if there is one, and the route. */
    public List<Point> points() {
        return tap == null
                ? route
                : Stream.concat(Stream.of(tap), route.stream()).toList();
    }

    /** The box of each straight piece. */
    public List<Box> segments() {
        List<Point> points = points();
        List<Box> segments = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            segments.add(Box.between(points.get(i - 1), points.get(i)));
        }
        return segments;
    }

    /** The index of the point of the route after which its nearest piece starts. */
    public int nearestSegment(Point point) {
        return IntStream.range(0, route.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(index -> distance(index, point)))
                .orElseThrow();
    }

    public double distance(int segment, Point point) {
        Point a = route.get(segment);
        Point b = route.get(segment + 1);
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        double along = Math.max(
                0, Math.min(1, ((point.x() - a.x()) * dx + (point.y() - a.y()) * dy) / Math.max(1, dx * dx + dy * dy)));
        return Math.hypot(a.x() + along * dx - point.x(), a.y() + along * dy - point.y());
    }

    public Box labelBox() {
        return Box.around(labelCentre, Lettering.DETAIL.width(label), Lettering.DETAIL.lineHeight());
    }

    /** Boxes that together hold all that is painted. */
    public List<Box> cover() {
        List<Box> boxes = segments();
        boxes.replaceAll(box -> box.grown(5));
        if (!label.isEmpty()) {
            boxes.add(labelBox());
        }
        return boxes;
    }

    public void paint(Pen pen, Theme theme, Overlay overlay) {
        LinkMark mark = overlay.mark(link);
        paintLine(
                pen,
                theme.colour(mark.alarming() ? Ink.ERROR : Ink.LINK),
                mark.alarming() ? 2.5 : 1 + 1.6 * mark.flow());
        if (!label.isEmpty()) {
            pen.text(label, labelCentre, Lettering.DETAIL, theme.colour(Ink.TEXT));
        }
    }

    /** The line and its arrow, without the label. */
    public void paintLine(Pen pen, Colour colour, double width) {
        List<Point> line = new ArrayList<>(points());
        Point tip = line.get(line.size() - 1);
        Point before = line.get(line.size() - 2);
        double length = Math.max(1, Contour.distance(before, tip));
        double dx = (tip.x() - before.x()) / length;
        double dy = (tip.y() - before.y()) / length;
        Point base = new Point(tip.x() - (int) Math.round(ARROW * dx), tip.y() - (int) Math.round(ARROW * dy));
        double half = ARROW_HALF_WIDTH + (width - 1) / 2;
        int sideX = (int) (half * dy);
        int sideY = (int) (-half * dx);
        line.set(line.size() - 1, base);
        pen.draw(new Contour(line, false, 6), null, new Pen.Stroke(colour, width, tap != null));
        pen.draw(
                Contour.polygon(
                        base,
                        sideX,
                        sideY,
                        tip.x() - base.x() - (int) Math.round(dx),
                        tip.y() - base.y(),
                        -sideX,
                        -sideY),
                colour,
                new Pen.Stroke(colour, 1, false));
    }
}
