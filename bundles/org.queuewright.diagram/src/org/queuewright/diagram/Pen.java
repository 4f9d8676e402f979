package org.queuewright.diagram;

import org.queuewright.model.Drawing.Point;

/** What the notation is drawn with: the editor's canvas, an image or an SVG file. */
public interface Pen {
    /** How a line is drawn. */
    record Stroke(Colour colour, double width, boolean dashed) {}

    /** The fill or the stroke may be null. An open contour is filled as if it were closed. */
    void draw(Contour contour, Colour fill, Stroke stroke);

    /** The fill or the stroke may be null. */
    void circle(Point centre, double radius, Colour fill, Stroke stroke);

    /** One line, centred both ways, so that a font of other widths errs evenly. */
    void text(String text, Point centre, Lettering lettering, Colour colour);
}
