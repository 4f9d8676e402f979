package org.queuewright.diagram;

import java.util.ArrayList;
import java.util.List;
import org.queuewright.model.Drawing.Point;

/** Reshapes routes so that their right angles stay right. The ends of a route never move. */
public final class RouteEdits {
    /** The shortest straight piece at a node, which leaves room for the arrow. */
    public static final int STUB = 18;

    private RouteEdits() {}

    /** Moves the piece after the point with this index sideways, until it passes through the target. */
    public static List<Point> moveSegment(List<Point> route, int index, Point target) {
        List<Point> points = new ArrayList<>(route);
        Point a = route.get(index);
        Point b = route.get(index + 1);
        boolean first = index == 0;
        boolean last = index == route.size() - 2;
        if (a.y() == b.y()) {
            int startX = first ? a.x() + STUB : a.x();
            int endX = last ? b.x() - STUB : b.x();
            points.addAll(
                    index + 1,
                    List.of(
                            new Point(startX, a.y()),
                            new Point(startX, target.y()),
                            new Point(endX, target.y()),
                            new Point(endX, b.y())));
        } else if (a.x() == b.x()) {
            points.addAll(index + 1, List.of(new Point(target.x(), a.y()), new Point(target.x(), b.y())));
        } else {
            points.add(index + 1, target);
        }
        return simplified(points);
    }

    /** Moves the point with this index, and the pieces that meet there with it. */
    public static List<Point> moveCorner(List<Point> route, int index, Point target) {
        List<Point> points = new ArrayList<>(route);
        Point corner = route.get(index);
        int y = target.y();
        for (int neighbour : new int[] {index - 1, index + 1}) {
            Point other = route.get(neighbour);
            if (neighbour == 0 || neighbour == route.size() - 1) {
                y = other.y() == corner.y() ? corner.y() : y;
            } else {
                points.set(
                        neighbour,
                        new Point(
                                other.x() == corner.x() ? target.x() : other.x(),
                                other.y() == corner.y() ? target.y() : other.y()));
            }
        }
        points.set(index, new Point(target.x(), y));
        return simplified(points);
    }

    /** Without the points at which the route does not turn. */
    public static List<Point> simplified(List<Point> route) {
        List<Point> kept = new ArrayList<>();
        for (Point point : route) {
            while (kept.size() >= 2 && inLine(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point)) {
                kept.remove(kept.size() - 1);
            }
            kept.add(point);
        }
        return List.copyOf(kept);
    }

    private static boolean inLine(Point a, Point b, Point c) {
        return (long) (b.x() - a.x()) * (c.y() - b.y()) == (long) (b.y() - a.y()) * (c.x() - b.x());
    }
}
