package org.queuewright.diagram;

import java.util.List;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;

/** The nodes that always look the same. */
public enum PlainSymbol implements Symbol {
    SOURCE(40, 30),
    SINK(28, 28),
    ROUTER(36, 36),
    FORK(30, 40),
    JOIN(30, 40);

    private final int width;
    private final int height;

    PlainSymbol(int width, int height) {
        this.width = width;
        this.height = height;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public void paint(Pen pen, Theme theme, Point centre, NodeMark mark, List<Integer> parts) {
        Pen.Stroke outline = Pieces.outline(theme);
        Colour control = theme.colour(Ink.CONTROL);
        int x = width / 2;
        int y = height / 2;
        switch (this) {
            case SOURCE -> {
                pen.draw(
                        Contour.polygon(centre, -x, -y, x - 13, -y, x, 0, x - 13, y, -x, y),
                        theme.colour(Ink.SOURCE),
                        outline);
                pen.text("λ", new Point(centre.x() - 3, centre.y()), Lettering.SYMBOL, theme.colour(Ink.TEXT));
            }
            case SINK -> {
                pen.circle(centre, x, theme.colour(Ink.QUEUE), outline);
                pen.circle(centre, x - 6, theme.colour(Ink.OUTLINE), null);
            }
            case ROUTER -> pen.draw(Contour.polygon(centre, -x, 0, 0, -y, x, 0, 0, y), control, outline);
            case FORK -> pen.draw(Contour.polygon(centre, -x, 0, x, -y, x, y), control, outline);
            case JOIN -> pen.draw(Contour.polygon(centre, -x, -y, x, 0, -x, y), control, outline);
        }
    }
}
