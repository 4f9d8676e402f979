package org.queuewright.diagram;

import java.math.BigDecimal;
import java.util.List;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;

/** Writes a diagram as SVG, which stands as a file or inside an HTML page. Text stays text. */
public final class Svg implements Pen {
    /** Around the picture, in pixels. */
    public static final int MARGIN = 16;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Diagram diagram, Theme theme, Overlay overlay) {
        Box box = diagram.bounds(overlay).grown(MARGIN);
        Svg svg = new Svg();
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        svg.attribute("width", box.width()).attribute("height", box.height());
        // Half a pixel puts thin lines on whole pixels of a screen.
        svg.attribute("viewBox", (box.left() - 0.5) + " " + (box.top() - 0.5) + " " + box.width() + " " + box.height());
        svg.attribute("font-family", String.join(", ", Lettering.FAMILIES) + ", sans-serif");
        svg.out
                .append(" text-anchor=\"middle\" stroke-linejoin=\"round\">\n<title>")
                .append(escaped(diagram.title()))
                .append("</title>\n");
        svg.draw(Contour.of(box.grown(1), 0), theme.colour(Ink.PAPER), null);
        diagram.paint(svg, theme, overlay);
        return svg.out.append("</svg>\n").toString();
    }

    /** The bare drawing, for a page that follows its reader's theme. */
    public static List<String> lightAndDark(Diagram diagram) {
        return List.of(of(diagram, Theme.LIGHT, Overlay.NONE), of(diagram, Theme.DARK, Overlay.NONE));
    }

    @Override
    public void draw(Contour contour, Colour fill, Stroke stroke) {
        out.append("<path d=\"");
        contour.trace(new Contour.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                out.append('M').append(number(x)).append(' ').append(number(y));
            }

            @Override
            public void lineTo(double x, double y) {
                out.append('L').append(number(x)).append(' ').append(number(y));
            }

            @Override
            public void curveTo(Point control, double x, double y) {
                out.append('Q')
                        .append(control.x())
                        .append(' ')
                        .append(control.y())
                        .append(' ')
                        .append(number(x))
                        .append(' ')
                        .append(number(y));
            }
        });
        out.append(contour.closed() ? "Z\"" : "\"");
        finish(fill, stroke);
    }

    @Override
    public void circle(Point centre, double radius, Colour fill, Stroke stroke) {
        out.append("<circle");
        attribute("cx", centre.x())
                .attribute("cy", centre.y())
                .attribute("r", radius)
                .finish(fill, stroke);
    }

    @Override
    public void text(String text, Point centre, Lettering lettering, Colour colour) {
        out.append("<text");
        // Many programs that read SVG ignore dominant-baseline.
        attribute("x", centre.x()).attribute("y", centre.y() + 0.35 * lettering.size());
        attribute("font-size", lettering.size()).attribute("fill", hex(colour));
        out.append(lettering.bold() ? " font-weight=\"bold\">" : ">")
                .append(escaped(text))
                .append("</text>\n");
    }

    private void finish(Colour fill, Stroke stroke) {
        attribute("fill", fill == null ? "none" : hex(fill));
        if (stroke != null) {
            attribute("stroke", hex(stroke.colour())).attribute("stroke-width", stroke.width());
            out.append(stroke.dashed() ? " stroke-dasharray=\"5 3\"" : "");
        }
        out.append("/>\n");
    }

    private Svg attribute(String name, double value) {
        return attribute(name, number(value));
    }

    private Svg attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String hex(Colour colour) {
        return "#" + Integer.toHexString(1 << 24 | colour.rgb()).substring(1);
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(letter -> {
            boolean illegal =
                    letter < ' ' || letter >= 0xd800 && letter <= 0xdfff || letter == 0xfffe || letter == 0xffff;
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                default -> safe.appendCodePoint(illegal ? 0xfffd : letter);
            }
        });
        return safe.toString();
    }
}
