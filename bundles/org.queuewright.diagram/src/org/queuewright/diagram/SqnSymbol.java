package org.queuewright.diagram;

import java.util.List;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;

/** One bin for each incoming link, the bar that synchronizes them, and the machine. */
public record SqnSymbol(int bins, double capacity) implements Symbol {
    private static final int MOST_SLOTS = 4;
    private static final int BIN_WIDTH = 46;
    private static final int BIN_HEIGHT = 18;
    private static final int PITCH = 24;
    private static final int BAR = 4;
    private static final int GAP = 8;
    private static final int RADIUS = 16;

    @Override
    public int width() {
        return (bins == 0 ? 0 : BIN_WIDTH + GAP) + BAR + GAP + 2 * RADIUS;
    }

    @Override
    public int height() {
        return Math.max(2 * RADIUS, bins * PITCH);
    }

    @Override
    public int inlet(int rank) {
        return bins == 0 ? 0 : rank * PITCH - (bins - 1) * PITCH / 2;
    }

    @Override
    public void paint(Pen pen, Theme theme, Point centre, NodeMark mark, List<Integer> parts) {
        Box box = Box.around(centre, width(), height());
        int slots = capacity < MOST_SLOTS ? (int) Math.max(0, capacity) : MOST_SLOTS;
        for (int bin = 0; bin < bins; bin++) {
            Point middle = new Point(box.left() + BIN_WIDTH / 2, centre.y() + inlet(bin));
            pen.draw(Contour.line(middle, BIN_WIDTH / 2, 0, BIN_WIDTH / 2 + GAP, 0), null, Pieces.wire(theme));
            int held = bin < parts.size() ? parts.get(bin) : 0;
            Pieces.queue(pen, theme, Box.around(middle, BIN_WIDTH, BIN_HEIGHT), slots, held);
            if (held > slots) {
                String count = Integer.toString(held);
                Point plate = middle.moved(Pieces.MOUTH / 2, 0);
                pen.draw(
                        Contour.of(Box.around(plate, Lettering.COUNT.width(count) + 6, 12), 3),
                        theme.colour(Ink.PAPER),
                        null);
                pen.text(count, plate, Lettering.COUNT, theme.colour(Ink.TEXT));
            }
        }
        Point machine = new Point(box.right() - RADIUS, centre.y());
        int bar = machine.x() - RADIUS - GAP;
        pen.draw(Contour.line(machine, -RADIUS - GAP, 0, 0, 0), null, Pieces.wire(theme));
        pen.draw(Contour.of(new Box(bar - BAR, box.top(), bar, box.bottom()), 1), theme.colour(Ink.OUTLINE), null);
        Pieces.server(pen, theme, machine, RADIUS, mark, 1);
    }
}
