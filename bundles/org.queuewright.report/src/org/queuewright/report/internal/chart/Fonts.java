package org.queuewright.report.internal.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;

/** The font of charts. Its families share their widths, so SVG that was laid out here also fits in any browser. */
public final class Fonts {
    static final List<String> FAMILIES = List.of("Helvetica", "Arial", "Liberation Sans", "Nimbus Sans");

    private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Font PREFERRED = FAMILIES.stream()
            .map(family -> new Font(family, Font.PLAIN, 12))
            .filter(font -> FAMILIES.contains(font.getFamily(Locale.ROOT)))
            .findFirst()
            .orElse(SYSTEM);

    private Fonts() {}

    /** Fails on a machine that cannot lay out text. */
    public static void measure() {
        metrics(PREFERRED).stringWidth("0");
    }

    /** Only the system's font falls back on others for a script that it lacks. */
    static Font of(String text, int style, float size) {
        return (PREFERRED.canDisplayUpTo(text) < 0 ? PREFERRED : SYSTEM).deriveFont(style, size);
    }

    static FontMetrics metrics(Font font) {
        Graphics2D scratch = smooth(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());
        try {
            return scratch.getFontMetrics(font);
        } finally {
            scratch.dispose();
        }
    }

    static Graphics2D smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        return graphics;
    }
}
