package org.queuewright.editor.internal.figures;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.LinkShape;
import org.queuewright.diagram.Pen;
import org.queuewright.diagram.SqnSymbol;
import org.queuewright.diagram.StationSymbol;
import org.queuewright.diagram.Symbol;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Icons drawn from the notation itself, so that they follow the theme and the screen's resolution. */
public final class Icons {
    private static final Point CENTRE = new Point(0, 0);
    private static final Box FRAME = Box.around(CENTRE, 116, 56);

    private Icons() {}

    /** For a kind of node, or for links. */
    public static ImageDescriptor of(EClass kind, Theme theme, int height) {
        if (kind == Literals.LINK) {
            LinkShape arrow = new LinkShape(
                    null,
                    null,
                    List.of(new Point(-32, 12), new Point(-4, 12), new Point(-4, -12), new Point(24, -12)),
                    "",
                    CENTRE);
            return icon(height, pen -> {
                arrow.paintLine(pen, theme.colour(Ink.OUTLINE), 3);
                pen.draw(Contour.polygon(new Point(16, -12), 0, -9, 18, 0, 0, 9), theme.colour(Ink.OUTLINE), null);
            });
        }
        Symbol symbol = kind == Literals.SQN_NODE
                ? new SqnSymbol(2, 3)
                : kind == Literals.STATION ? new StationSymbol(4, 1, false) : Symbol.of(kind);
        return icon(height, pen -> symbol.paint(pen, theme, CENTRE));
    }

    public static ImageDescriptor pointer(Theme theme, int height) {
        return icon(
                height,
                pen -> pen.draw(
                        Contour.polygon(new Point(-10, -19), 0, 0, 0, 32, 8, 25, 14, 38, 20, 35, 14, 23, 24, 23),
                        theme.colour(Ink.QUEUE),
                        theme.stroke(Ink.OUTLINE, 2)));
    }

    private static ImageDescriptor icon(int height, Consumer<Pen> painter) {
        return ImageDescriptor.createFromImageDataProvider(
                percent -> Pictures.clear(FRAME, height * percent / 100.0 / FRAME.height(), painter));
    }
}
