package org.queuewright.editor.internal.parts;

import java.util.function.Supplier;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.handles.AbstractHandle;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.figures.GraphicsPen;
import org.queuewright.model.Drawing.Point;

/** A handle at a point of the diagram, of the same size at every zoom. */
final class Grip extends AbstractHandle {
    enum Kind {
        NEW_LINK(20),
        END(14),
        CORNER(12);

        private final int size;

        Kind(int size) {
            this.size = size;
        }
    }

    private final NetworkViewer viewer;
    private final Kind kind;
    private final Supplier<DragTracker> tracker;

    Grip(ElementPart owner, Point place, Kind kind, Supplier<DragTracker> tracker) {
        super(owner, figure -> {
            double zoom = owner.viewer.zoom();
            figure.setBounds(new Rectangle(
                    (int) (place.x() * zoom) - kind.size / 2,
                    (int) (place.y() * zoom) - kind.size / 2,
                    kind.size,
                    kind.size));
        });
        viewer = owner.viewer;
        this.kind = kind;
        this.tracker = tracker;
        setCursor(kind == Kind.CORNER ? Cursors.SIZEALL : Cursors.CROSS);
    }

    @Override
    protected DragTracker createDragTracker() {
        return tracker.get();
    }

    /** A tracker serves one drag. */
    @Override
    public DragTracker getDragTracker() {
        return createDragTracker();
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Theme theme = viewer.theme();
        Point centre = new Point(getBounds().x + kind.size / 2, getBounds().y + kind.size / 2);
        GraphicsPen.paint(graphics, 1, pen -> {
            if (kind == Kind.NEW_LINK) {
                pen.circle(centre, 8, theme.colour(Ink.ACCENT), theme.stroke(Ink.PAPER, 1));
                pen.draw(Contour.line(centre, -4, 0, 4, 0, 1, -3, 4, 0, 1, 3), null, theme.stroke(Ink.PAPER, 1.5));
            } else if (kind == Kind.END) {
                pen.circle(centre, 4.5, theme.colour(Ink.PAPER), theme.stroke(Ink.ACCENT, 1.5));
            } else {
                pen.draw(
                        Contour.of(Box.around(centre, 6, 6), 0),
                        theme.colour(Ink.PAPER),
                        theme.stroke(Ink.ACCENT, 1.5));
            }
        });
    }
}
