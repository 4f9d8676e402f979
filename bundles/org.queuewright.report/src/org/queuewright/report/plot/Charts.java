package org.queuewright.report.plot;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.queuewright.report.internal.chart.Canvases;
import org.queuewright.report.internal.chart.Fonts;

/** Draws plots. Where {@link #obstacle} gives a reason, the other methods fail. */
public final class Charts {
    private Charts() {}

    /**
     * A drawn plot.
     *
     * @param width in pixels of the image
     * @param pixels RGB, row by row
     */
    public record Picture(int width, int height, int[] pixels, List<Spot> spots) {
        public Picture {
            spots = List.copyOf(spots);
        }

        /** The values at a place, in one or more lines. Like the size that was asked for, the place is not zoomed. */
        public Optional<String> hoverText(double x, double y) {
            return spots.stream()
                    .filter(spot -> x >= spot.left() && x < spot.right() && y >= spot.top() && y < spot.bottom())
                    .map(Spot::text)
                    .findFirst();
        }
    }

    /** A rectangle of a drawn plot, and the values in it. */
    public record Spot(double left, double top, double right, double bottom, String text) {}

    /** Why this machine cannot draw, if it cannot: Java needs a font, and its native libraries for graphics. */
    public static Optional<String> obstacle() {
        // No window is ever opened, and on macOS AWT's own event loop would fight SWT's.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            Fonts.measure();
            return Optional.empty();
        } catch (RuntimeException | Error e) {
            // What Java throws here ranges from NullPointerException to a bare Error.
            return Optional.of(
                    "Java finds no font or no graphics library on this machine. On Debian and Ubuntu, install fontconfig and fonts-dejavu-core.");
        }
    }

    /** The plot under its title. The zoom is the number of pixels for each unit of width, such as 2 on a dense screen. */
    public static Picture draw(Plot plot, Theme theme, int width, int height, double zoom) {
        return Canvases.picture(plot, theme, width, height, zoom);
    }

    public static byte[] png(Plot plot, Theme theme, int width, int height, double zoom) throws IOException {
        return Canvases.png(plot, theme, width, height, zoom);
    }

    /** A whole SVG file, whose text stays text, and whose values show on hover in a browser. */
    public static String svg(Plot plot, Theme theme, int width, int height) {
        return Canvases.svg(plot, theme, width, height, true);
    }
}
