package org.queuewright.diagram;

import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.model.Drawing.Point;

/** Straight lines through points, whose corners are rounded with the given radius. */
public record Contour(List<Point> points, boolean closed, double rounding) {
    /** Takes a contour in the terms that all graphics libraries share. */
    public interface Tracer {
        void moveTo(double x, double y);

        void lineTo(double x, double y);

        void curveTo(Point control, double x, double y);
    }

    /** Through the pairs of x and y, which count from the origin. */
    public static Contour line(Point origin, int... offsets) {
        return new Contour(points(origin, offsets), false, 0);
    }

    /** As {@link #line}, and back to the start. */
    public static Contour polygon(Point origin, int... offsets) {
        return new Contour(points(origin, offsets), true, 0);
    }

    public static Contour of(Box box, double rounding) {
        return new Contour(
                points(
                        new Point(box.left(), box.top()),
                        0,
                        0,
                        box.width(),
                        0,
                        box.width(),
                        box.height(),
                        0,
                        box.height()),
                true,
                rounding);
    }

    private static List<Point> points(Point origin, int... offsets) {
        return IntStream.range(0, offsets.length / 2)
                .mapToObj(i -> new Point(origin.x() + offsets[2 * i], origin.y() + offsets[2 * i + 1]))
                .toList();
    }

    /** The caller closes a closed contour. */
    public void trace(Tracer tracer) {
        int count = points.size();
        for (int i = 0; i < count; i++) {
            Point corner = points.get(i);
            Point before = points.get((i + count - 1) % count);
            Point after = points.get((i + 1) % count);
            boolean end = !closed && (i == 0 || i == count - 1);
            double radius =
                    end ? 0 : Math.min(rounding, Math.min(distance(before, corner), distance(corner, after)) / 2);
            double in = radius == 0 ? 0 : radius / distance(before, corner);
            double x = corner.x() + (before.x() - corner.x()) * in;
            double y = corner.y() + (before.y() - corner.y()) * in;
            if (i == 0) {
                tracer.moveTo(x, y);
            } else {
                tracer.lineTo(x, y);
            }
            if (radius > 0) {
                double out = radius / distance(corner, after);
                tracer.curveTo(
                        corner,
                        corner.x() + (after.x() - corner.x()) * out,
                        corner.y() + (after.y() - corner.y()) * out);
            }
        }
    }

    static double distance(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
}
