package org.queuewright.diagram;

import java.util.List;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/**
 * A node as it is drawn. Its position is the centre of its symbol, so nodes with the same {@code y} are joined by a
 * straight line, and a longer caption moves nothing.
 *
 * @param details the lines under the title
 * @param bins the links into an SQN node, from the top bin down
 */
public record NodeShape(Node node, Point centre, Symbol symbol, String title, List<String> details, List<Link> bins) {
    private static final int GAP = 5;

    public NodeShape at(Point newCentre) {
        return new NodeShape(node, newCentre, symbol, title, details, bins);
    }

    public NodeShape withBins(List<Link> newBins) {
        return new NodeShape(node, centre, symbol, title, details, newBins);
    }

    public Box symbolBox() {
        return Box.around(centre, symbol.width(), symbol.height());
    }

    public Box titleBox() {
        int height = Lettering.NAME.lineHeight();
        return Box.around(
                new Point(centre.x(), symbolBox().bottom() + GAP + height / 2), Lettering.NAME.width(title), height);
    }

    public Box captionBox() {
        Box box = titleBox();
        for (int line = 0; line < details.size(); line++) {
            box = box.union(Box.around(
                    detailCentre(line), Lettering.DETAIL.width(details.get(line)), Lettering.DETAIL.lineHeight()));
        }
        return box;
    }

    public Box bounds() {
        return symbolBox().union(captionBox());
    }

    public Point outlet() {
        return new Point(centre.x() + symbol.width() / 2, centre.y());
    }

    public Point inlet(Link link) {
        return new Point(centre.x() - symbol.width() / 2, centre.y() + symbol.inlet(Math.max(0, bins.indexOf(link))));
    }

    public void paint(Pen pen, Theme theme, Overlay overlay) {
        NodeMark mark = overlay.mark(node);
        symbol.paint(
                pen,
                theme,
                centre,
                mark,
                bins.stream().map(link -> overlay.mark(link).parts()).toList());
        pen.text(title, titleBox().centre(), Lettering.NAME, theme.colour(Ink.TEXT));
        for (int line = 0; line < details.size(); line++) {
            pen.text(details.get(line), detailCentre(line), Lettering.DETAIL, theme.colour(Ink.DETAIL));
        }
    }

    private Point detailCentre(int line) {
        int height = Lettering.DETAIL.lineHeight();
        return new Point(
                centre.x(), symbolBox().bottom() + GAP + Lettering.NAME.lineHeight() + line * height + height / 2);
    }
}
