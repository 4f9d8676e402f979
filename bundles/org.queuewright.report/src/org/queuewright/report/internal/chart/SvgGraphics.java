package org.queuewright.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Markup;

/**
 * Writes shapes and text in plain colours as compact SVG, which is all that a {@link Chart} draws. Nothing is clipped,
 * since a chart's axes hold all its data.
 */
final class SvgGraphics extends AbstractGraphics2D {
    private final StringBuilder out;

    SvgGraphics(StringBuilder out) {
        super(false);
        this.out = out;
        gc = new GraphicContext();
        Fonts.smooth(this);
    }

    private SvgGraphics(SvgGraphics original) {
        super(original);
        out = original.out;
    }

    /** To a tenth of a pixel. */
    static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    @Override
    public void draw(Shape shape) {
        path(shape);
        paint("stroke");
        if (getStroke() instanceof BasicStroke stroke) {
            out.append(stroke.getLineWidth() == 1 ? "" : " stroke-width=\"" + number(stroke.getLineWidth()) + "\"");
            float[] dashes = stroke.getDashArray();
            if (dashes != null) {
                out.append(IntStream.range(0, dashes.length)
                        .mapToObj(index -> number(dashes[index]))
                        .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
            }
        }
        out.append("/>\n");
    }

    @Override
    public void fill(Shape shape) {
        path(shape);
        paint("fill");
        out.append("/>\n");
    }

    /** Text is placed by its middle, so a font of other widths does the least harm. */
    @Override
    public void drawString(String text, float x, float y) {
        AffineTransform transform = getTransform();
        Point2D middle =
                transform.transform(new Point2D.Double(x + getFontMetrics().stringWidth(text) / 2.0, y), null);
        long angle = Math.round(Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())));
        String at = number(middle.getX()) + " " + number(middle.getY());
        out.append("<text x=\"")
                .append(number(middle.getX()))
                .append("\" y=\"")
                .append(number(middle.getY()))
                .append("\" font-size=\"")
                .append(getFont().getSize())
                .append('"');
        out.append(angle == 0 ? "" : " transform=\"rotate(" + angle + " " + at + ")\"");
        out.append(getFont().isBold() ? " font-weight=\"bold\"" : "");
        paint("fill");
        out.append('>').append(Markup.escape(text)).append("</text>\n");
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return Fonts.metrics(font);
    }

    @Override
    public Graphics create() {
        return new SvgGraphics(this);
    }

    @Override
    public void dispose() {}

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw unsupported();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unsupported();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unsupported();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unsupported();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unsupported();
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("a chart in SVG has no pixels");
    }

    private void paint(String attribute) {
        Color colour = (Color) getPaint();
        out.append(' ')
                .append(attribute)
                .append("=\"")
                .append(Markup.colour(colour.getRGB()))
                .append('"');
        if (colour.getAlpha() < 255) {
            out.append(" opacity=\"")
                    .append(Digits.significant(colour.getAlpha() / 255.0, 2))
                    .append('"');
        }
    }

    private void path(Shape shape) {
        out.append("<path d=\"");
        double[] point = new double[6];
        String x = "";
        String y = "";
        for (PathIterator path = shape.getPathIterator(getTransform(), 0.1); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            String nextX = number(point[0]);
            String nextY = number(point[1]);
            if (segment == PathIterator.SEG_CLOSE) {
                out.append('Z');
            } else if (segment == PathIterator.SEG_MOVETO || !nextX.equals(x) && !nextY.equals(y)) {
                out.append(segment == PathIterator.SEG_MOVETO ? 'M' : 'L')
                        .append(nextX)
                        .append(' ')
                        .append(nextY);
            } else if (!nextX.equals(x)) {
                out.append('H').append(nextX);
            } else if (!nextY.equals(y)) {
                out.append('V').append(nextY);
            }
            x = nextX;
            y = nextY;
        }
        out.append('"');
    }
}
