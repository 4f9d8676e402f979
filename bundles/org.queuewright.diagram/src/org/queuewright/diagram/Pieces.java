package org.queuewright.diagram;

import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;

/** What stations and SQN nodes are made of. */
final class Pieces {
    static final int SLOT = 9;
    /** The open end of a queue, before its first slot. */
    static final int MOUTH = 11;

    private Pieces() {}

    static Pen.Stroke outline(Theme theme) {
        return theme.stroke(Ink.OUTLINE, 1.4);
    }

    static Pen.Stroke wire(Theme theme) {
        return theme.stroke(Ink.OUTLINE, 1);
    }

    /** A box that is open on the left, and fills from the right. */
    static void queue(Pen pen, Theme theme, Box box, int slots, int jobs) {
        Point corner = new Point(box.right(), box.top());
        Contour walls = Contour.line(corner, -box.width(), 0, 0, 0, 0, box.height(), -box.width(), box.height());
        pen.draw(walls, theme.colour(Ink.QUEUE), null);
        for (int slot = 1; slot <= slots; slot++) {
            int left = box.right() - slot * SLOT;
            if (slot <= jobs) {
                pen.draw(
                        Contour.of(new Box(left + 2, box.top() + 3, left + SLOT - 1, box.bottom() - 2), 1),
                        theme.colour(Ink.ACCENT),
                        null);
            }
            pen.draw(Contour.line(corner, -slot * SLOT, 0, -slot * SLOT, box.height()), null, wire(theme));
        }
        pen.draw(walls, null, outline(theme));
    }

    /** @param number of the server, from 1; those at work come first, then those that are blocked */
    static void server(Pen pen, Theme theme, Point centre, int radius, NodeMark mark, double number) {
        Colour fill = Double.isNaN(mark.load())
                ? theme.colour(Ink.SERVER)
                : theme.colour(Ink.PAPER).towards(theme.colour(Ink.LOAD), mark.load());
        if (number <= mark.busy() + mark.blocked()) {
            fill = theme.colour(Ink.PAPER).towards(theme.colour(number <= mark.busy() ? Ink.ACCENT : Ink.ERROR), 0.7);
        }
        pen.circle(centre, radius, fill, outline(theme));
    }
}
