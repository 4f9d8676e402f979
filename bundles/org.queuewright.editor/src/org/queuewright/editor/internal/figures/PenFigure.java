package org.queuewright.editor.internal.figures;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Pen;
import org.queuewright.model.Drawing.Point;

/** A figure that is painted with a pen, and only when one of the boxes that it covers is in view. */
public final class PenFigure extends Figure {
    private final DoubleSupplier zoom;
    private List<Box> cover = List.of();
    private Consumer<Pen> painter;
    private Predicate<Point> hit = point -> false;

    public PenFigure(DoubleSupplier zoom) {
        this.zoom = zoom;
    }

    /** The painter must stay within the boxes. With none, nothing shows. */
    public void show(List<Box> boxes, Consumer<Pen> newPainter) {
        cover = boxes;
        painter = newPainter;
        Box box = boxes.stream().reduce(Box::union).orElse(new Box(0, 0, 0, 0));
        setBounds(new Rectangle(box.left(), box.top(), box.width(), box.height()));
        repaint();
    }

    /** Says where the mouse can take hold of it. */
    public void setHit(Predicate<Point> newHit) {
        hit = newHit;
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return super.containsPoint(x, y) && hit.test(new Point(x, y));
    }

    @Override
    public void paint(Graphics graphics) {
        Rectangle clip = graphics.getClip(new Rectangle());
        if (cover.stream().anyMatch(new Box(clip.x, clip.y, clip.right(), clip.bottom())::overlaps)) {
            GraphicsPen.paint(graphics, zoom.getAsDouble(), painter);
        }
    }
}
