package org.queuewright.editor.internal.figures;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.queuewright.diagram.Colour;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.Lettering;
import org.queuewright.diagram.Pen;
import org.queuewright.model.Drawing.Point;

/**
 * Draws the notation with Draw2d. Its line widths and font sizes are whole numbers, so all is drawn several times too
 * large and scaled back, which also keeps text in proportion at every zoom.
 */
public final class GraphicsPen implements Pen {
    private static final int FINE = 8;
    /** Text smaller than this many pixels cannot be read, and there is much of it in view. */
    private static final double SMALLEST_TEXT = 3.5;

    private static final Map<Lettering, Font> FINE_FONTS = new EnumMap<>(Lettering.class);

    private final Graphics graphics;
    private final double zoom;

    private GraphicsPen(Graphics graphics, double zoom) {
        this.graphics = graphics;
        this.zoom = zoom;
    }

    /** @param zoom the scale that the graphics already has */
    public static void paint(Graphics graphics, double zoom, Consumer<Pen> painter) {
        graphics.pushState();
        graphics.setAntialias(SWT.ON);
        graphics.setTextAntialias(SWT.ON);
        graphics.setLineJoin(SWT.JOIN_ROUND);
        graphics.scale(1.0 / FINE);
        painter.accept(new GraphicsPen(graphics, zoom));
        graphics.popState();
    }

    public static Color colour(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    /** The workbench owns the font. */
    public static Font font(Lettering lettering, double scale) {
        Display display = Display.getCurrent();
        int points = (int) Math.max(1, Math.round(lettering.size() * scale * 72 / display.getDPI().y));
        String key = "org.queuewright.editor." + lettering + points;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            String family = Lettering.FAMILIES.stream()
                    .filter(name -> display.getFontList(name, true).length > 0)
                    .findFirst()
                    .orElse(Lettering.FAMILIES.get(0));
            fonts.put(key, new FontData[] {new FontData(family, points, lettering.bold() ? SWT.BOLD : SWT.NORMAL)});
        }
        return fonts.get(key);
    }

    @Override
    public void draw(Contour contour, Colour fill, Stroke stroke) {
        Path path = new Path(Display.getCurrent());
        contour.trace(new Contour.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                path.moveTo(fine(x), fine(y));
            }

            @Override
            public void lineTo(double x, double y) {
                path.lineTo(fine(x), fine(y));
            }

            @Override
            public void curveTo(Point control, double x, double y) {
                path.quadTo(fine(control.x()), fine(control.y()), fine(x), fine(y));
            }
        });
        if (contour.closed()) {
            path.close();
        }
        finish(path, fill, stroke);
    }

    @Override
    public void circle(Point centre, double radius, Colour fill, Stroke stroke) {
        Path path = new Path(Display.getCurrent());
        path.addArc(fine(centre.x() - radius), fine(centre.y() - radius), fine(2 * radius), fine(2 * radius), 0, 360);
        finish(path, fill, stroke);
    }

    @Override
    public void text(String text, Point centre, Lettering lettering, Colour colour) {
        if (lettering.size() * zoom >= SMALLEST_TEXT) {
            Font font = FINE_FONTS.computeIfAbsent(lettering, kind -> font(kind, FINE));
            graphics.setFont(font);
            graphics.setForegroundColor(colour(colour));
            int width = FigureUtilities.getStringExtents(text, font).width;
            FontMetrics metrics = FigureUtilities.getFontMetrics(font);
            int top = (int) fine(centre.y() + 0.35 * lettering.size()) - metrics.getAscent() - metrics.getLeading();
            graphics.drawString(text, centre.x() * FINE - width / 2, top + FINE / 2);
        }
    }

    private void finish(Path path, Colour fill, Stroke stroke) {
        if (fill != null) {
            graphics.setBackgroundColor(colour(fill));
            graphics.fillPath(path);
        }
        if (stroke != null) {
            graphics.setForegroundColor(colour(stroke.colour()));
            graphics.setLineWidth(Math.round(fine(stroke.width())));
            if (stroke.dashed()) {
                graphics.setLineStyle(SWT.LINE_DASH);
            }
            graphics.drawPath(path);
            graphics.setLineStyle(SWT.LINE_SOLID);
        }
        path.dispose();
    }

    private static float fine(double length) {
        return (float) (length * FINE);
    }
}
