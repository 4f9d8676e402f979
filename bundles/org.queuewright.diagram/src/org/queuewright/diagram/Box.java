package org.queuewright.diagram;

import org.queuewright.model.Drawing.Point;

/** An upright rectangle, in pixels. */
public record Box(int left, int top, int right, int bottom) {
    public static Box around(Point centre, int width, int height) {
        int left = centre.x() - width / 2;
        int top = centre.y() - height / 2;
        return new Box(left, top, left + width, top + height);
    }

    public static Box between(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public Point centre() {
        return new Point(left + width() / 2, top + height() / 2);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public Box grown(int margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Box moved(int dx, int dy) {
        return new Box(left + dx, top + dy, right + dx, bottom + dy);
    }

    /** Boxes that only touch do not overlap. A box without width or height stands for a line. */
    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public boolean contains(int x, int y) {
        return left <= x && x <= right && top <= y && y <= bottom;
    }
}
