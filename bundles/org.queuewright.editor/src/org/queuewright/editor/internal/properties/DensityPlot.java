package org.queuewright.editor.internal.properties;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A small plot of a density, with a mark at the mean. */
final class DensityPlot {
    private static final RGB ON_LIGHT = new RGB(31, 111, 190);
    private static final RGB ON_DARK = new RGB(120, 180, 245);

    private final Canvas canvas;
    private Preview preview;

    DensityPlot(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
    }

    Control control() {
        return canvas;
    }

    /** Null leaves the plot blank. */
    void show(Preview shown) {
        preview = shown;
        canvas.setToolTipText(
                shown == null
                        ? null
                        : (shown.discrete() ? "Probabilities" : "Density") + ", with a dotted line at the mean");
        canvas.setVisible(shown != null);
        canvas.redraw();
    }

    private void paint(GC gc) {
        if (preview == null) {
            return;
        }
        boolean dark = canvas.getBackground().getRGB().getHSB()[2] < 0.5;
        Color ink = new Color(dark ? ON_DARK : ON_LIGHT);
        int width = canvas.getSize().x - 1;
        int base = canvas.getSize().y - gc.getFontMetrics().getHeight() - 1;
        gc.setAntialias(SWT.ON);
        gc.setForeground(ink);
        gc.setBackground(ink);
        paintHeights(gc, width, base);
        gc.setForeground(canvas.getDisplay().getSystemColor(dark ? SWT.COLOR_GRAY : SWT.COLOR_DARK_GRAY));
        gc.drawLine(0, base, width, base);
        String end = DistributionTexts.rounded(preview.end(), 2);
        gc.drawString("0", 0, base + 1, true);
        gc.drawString(end, width - gc.stringExtent(end).x, base + 1, true);
        int mean = (int) (width * preview.mean() / preview.end());
        gc.setLineDash(new int[] {2, 2});
        gc.drawLine(mean, 0, mean, base + 3);
    }

    private void paintHeights(GC gc, int width, int base) {
        int steps = preview.heights().size();
        int[] curve = new int[2 * steps];
        for (int i = 0; i < steps; i++) {
            curve[2 * i] = (int) Math.round((i + 0.5) * width / steps);
            curve[2 * i + 1] = base - (int) Math.round(preview.heights().get(i) * (base - 2));
            if (preview.discrete()) {
                gc.fillRectangle(curve[2 * i] - 1, curve[2 * i + 1], 2, base - curve[2 * i + 1]);
            }
        }
        if (!preview.discrete()) {
            int[] area = Arrays.copyOf(curve, curve.length + 4);
            System.arraycopy(new int[] {width, base, curve[0], base}, 0, area, curve.length, 4);
            gc.setAlpha(60);
            gc.fillPolygon(area);
            gc.setAlpha(255);
            gc.drawPolyline(curve);
        }
    }
}
