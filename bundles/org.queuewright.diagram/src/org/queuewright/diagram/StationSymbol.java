package org.queuewright.diagram;

import java.util.List;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.diagram.internal.Numbers;
import org.queuewright.model.Drawing.Point;

/**
 * A queue and its servers. More than three servers are drawn as the first and the last, with dots between.
 *
 * @param capacity waiting places; a station where nobody can wait has no queue
 * @param servers NaN if their number cannot be told
 * @param stacked whether the station has copies, and is drawn on a stack of cards
 */
public record StationSymbol(double capacity, double servers, boolean stacked) implements Symbol {
    private static final int MOST_SLOTS = 5;
    private static final int QUEUE_HEIGHT = 30;
    private static final int LARGE = 16;
    private static final int SMALL = 11;
    private static final int FAN = 14;
    private static final int CARD = 8;
    private static final int STEP = 4;

    @Override
    public int width() {
        return queueWidth() + (single() ? 2 * LARGE : 2 * (SMALL + FAN)) + (stacked ? 2 * CARD : 0);
    }

    @Override
    public int height() {
        return (single() ? 2 * LARGE : 2 * (reach() + SMALL)) + (stacked ? 2 * CARD + 2 * STEP : 0);
    }

    /** How far the top of the queue is above the centre. */
    public int rise() {
        return stacked ? height() / 2 - STEP : slots() > 0 ? QUEUE_HEIGHT / 2 : 0;
    }

    @Override
    public void paint(Pen pen, Theme theme, Point centre, NodeMark mark, List<Integer> parts) {
        Box box = Box.around(centre, width(), height());
        if (stacked) {
            for (int depth = 2; depth >= 0; depth--) {
                Box card = new Box(box.left(), box.top() + STEP, box.right(), box.bottom() - STEP);
                pen.draw(
                        Contour.of(card.moved(depth * STEP, -depth * STEP), 5),
                        theme.colour(Ink.PAPER),
                        theme.stroke(Ink.LINK, 1));
            }
        }
        int left = box.left() + (stacked ? CARD : 0);
        Point head = new Point(left + queueWidth(), centre.y());
        if (slots() > 0) {
            Pieces.queue(
                    pen,
                    theme,
                    new Box(left, head.y() - QUEUE_HEIGHT / 2, head.x(), head.y() + QUEUE_HEIGHT / 2),
                    slots(),
                    mark.waiting());
        }
        if (stacked) {
            pen.draw(Contour.line(new Point(box.right(), centre.y()), -CARD, 0, 0, 0), null, Pieces.wire(theme));
        }
        if (single()) {
            Point server = new Point(head.x() + LARGE, head.y());
            Pieces.server(pen, theme, server, LARGE, mark, 1);
            if (servers != 1) {
                pen.text(servers == 0 ? "0" : "?", server, Lettering.SYMBOL, theme.colour(Ink.TEXT));
            }
        } else {
            paintServers(pen, theme, head, mark);
        }
    }

    private void paintServers(Pen pen, Theme theme, Point head, NodeMark mark) {
        int circles = servers == 3 ? 3 : 2;
        int span = 2 * (FAN + SMALL);
        for (int i = 0; i < circles; i++) {
            int dy = -reach() + i * 2 * reach() / (circles - 1);
            double number = i == circles - 1 ? servers : i + 1;
            Point server = new Point(head.x() + span / 2, head.y() + dy);
            pen.draw(
                    Contour.line(head, 0, 0, FAN / 2, 0, FAN / 2, dy, span - FAN / 2, dy, span - FAN / 2, 0, span, 0),
                    null,
                    Pieces.wire(theme));
            Pieces.server(pen, theme, server, SMALL, mark, number);
            pen.text(
                    count(number),
                    server,
                    Double.isInfinite(number) ? Lettering.SYMBOL : Lettering.COUNT,
                    theme.colour(Ink.TEXT));
        }
        for (int dot = -1; servers > 3 && dot <= 1; dot++) {
            pen.circle(new Point(head.x() + span / 2, head.y() + 5 * dot), 1.2, theme.colour(Ink.OUTLINE), null);
        }
    }

    /** Three letters fit in a circle, and the caption has the whole number. */
    private static String count(double number) {
        if (number < 1000 || Double.isInfinite(number)) {
            return Numbers.text(number);
        }
        return number < 100_000 && number % 1000 == 0 ? Numbers.text(number / 1000) + "k" : "c";
    }

    private boolean single() {
        return !(servers >= 2);
    }

    private int reach() {
        return servers == 2 ? 14 : servers == 3 ? 26 : 22;
    }

    private int slots() {
        return Double.isInfinite(servers) ? 0 : capacity < MOST_SLOTS ? (int) Math.max(0, capacity) : MOST_SLOTS;
    }

    /** Even, so that the symbol has a whole pixel for its centre. */
    private int queueWidth() {
        return slots() == 0 ? 0 : (slots() * Pieces.SLOT + Pieces.MOUTH + 1) / 2 * 2;
    }
}
