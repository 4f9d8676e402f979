package org.queuewright.report.internal.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.queuewright.report.internal.Markup;
import org.queuewright.report.plot.Charts;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Theme;

/** Draws the one chart of a plot on pixels or as SVG. */
public final class Canvases {
    /** In SVG every stretch of a path that has its own hover text costs bytes. */
    private static final int SVG_STRETCHES = 160;

    private Canvases() {}

    public static Charts.Picture picture(Plot plot, Theme theme, int width, int height, double zoom) {
        BufferedImage image = image(width, height, zoom);
        List<Charts.Spot> spots = paint(image, plot, theme, width, height);
        return new Charts.Picture(
                image.getWidth(),
                image.getHeight(),
                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()),
                spots);
    }

    public static byte[] png(Plot plot, Theme theme, int width, int height, double zoom) throws IOException {
        BufferedImage image = image(width, height, zoom);
        paint(image, plot, theme, width, height);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    /** A page sets the title itself. */
    public static String svg(Plot plot, Theme theme, int width, int height, boolean titled) {
        StringBuilder out = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\""
                + Markup.escape(plot.title()) + "\" width=\"" + width + "\" height=\"" + height + "\" viewBox=\"0 0 "
                + width + " " + height + "\" font-family=\"" + String.join(", ", Fonts.FAMILIES)
                + ", sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\" fill=\"none\">\n");
        List<Charts.Spot> spots = new Chart(plot, theme, titled)
                .draw(
                        new SvgGraphics(out),
                        width,
                        height,
                        Math.max(25, SVG_STRETCHES / plot.panels().size()));
        out.append("<g class=\"spots\" fill=\"#888\" fill-opacity=\"0\">\n");
        for (Charts.Spot spot : spots) {
            out.append("<path d=\"M")
                    .append(SvgGraphics.number(spot.left()))
                    .append(' ')
                    .append(SvgGraphics.number(spot.top()))
                    .append('H')
                    .append(SvgGraphics.number(spot.right()))
                    .append('V')
                    .append(SvgGraphics.number(spot.bottom()))
                    .append('H')
                    .append(SvgGraphics.number(spot.left()))
                    .append("\"><title>")
                    .append(Markup.escape(spot.text()))
                    .append("</title></path>\n");
        }
        return out.append("</g></svg>\n").toString();
    }

    private static BufferedImage image(int width, int height, double zoom) {
        return new BufferedImage(
                Math.max(1, (int) Math.round(width * zoom)),
                Math.max(1, (int) Math.round(height * zoom)),
                BufferedImage.TYPE_INT_RGB);
    }

    private static List<Charts.Spot> paint(BufferedImage image, Plot plot, Theme theme, int width, int height) {
        Graphics2D graphics = Fonts.smooth(image.createGraphics());
        try {
            graphics.scale(
                    (double) image.getWidth() / Math.max(1, width), (double) image.getHeight() / Math.max(1, height));
            return new Chart(plot, theme, true).draw(graphics, width, height, Math.max(1, width / 3));
        } finally {
            graphics.dispose();
        }
    }
}
