package org.queuewright.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.queuewright.report.plot.Layer;
import org.queuewright.report.plot.Layer.Datum;
import org.queuewright.report.plot.Layer.Kind;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Theme;

/** Gives each layer its renderer and its entry in the legend. Shapes and dashes repeat what the colours say. */
final class Pens {
    private static final List<Shape> SYMBOLS = List.of(
            new Ellipse2D.Double(-3, -3, 6, 6),
            ShapeUtils.createDiamond(3.8f),
            new Rectangle2D.Double(-2.7, -2.7, 5.4, 5.4),
            ShapeUtils.createUpTriangle(3.4f),
            ShapeUtils.createDownTriangle(3.4f),
            ShapeUtils.createDiagonalCross(2.6f, 0.6f));
    private static final List<float[]> DASHES =
            List.of(new float[] {2, 3}, new float[] {9, 4}, new float[] {9, 3, 2, 3});

    private final Theme theme;
    private final double left;
    private final double right;

    /** The range is that of the x axis. */
    Pens(Theme theme, double left, double right) {
        this.theme = theme;
        this.left = left;
        this.right = right;
    }

    void add(Plot.Panel panel, XYPlot plot) {
        List<Layer> bars = panel.layers().stream()
                .filter(layer -> layer.kind() == Kind.BARS)
                .toList();
        for (Layer layer : panel.layers()) {
            Datum first = layer.data().get(0);
            switch (layer.kind()) {
                case STAIRS -> add(plot, line(layer), corners(layer.data()), 0);
                case FILLED_STAIRS -> {
                    add(plot, painted(new XYAreaRenderer(), colour(layer, 0.3)), corners(layer.data()), 0);
                    add(plot, line(layer), corners(layer.data()), 0);
                }
                case BANDS -> add(plot, painted(new XYAreaRenderer(), colour(layer, 0.75)), corners(layer.data()), 0);
                case BARS -> bars(plot, layer, bars.indexOf(layer), bars.size());
                case POINTS -> {
                    add(
                            plot,
                            whiskers(colour(layer, 1), 6),
                            layer.data().stream().filter(Datum::hasInterval).toList(),
                            0);
                    add(plot, symbols(layer), layer.data(), 0);
                }
                case LINE -> {
                    DeviationRenderer band = painted(new DeviationRenderer(true, false), colour(layer, 1));
                    band.setSeriesFillPaint(0, colour(layer, 0.22));
                    band.setAlpha(1);
                    band.setSeriesStroke(0, stroke(layer));
                    add(plot, band, layer.data(), 0);
                }
                case TREND -> add(plot, line(layer), layer.data(), 0);
                case THEORY -> add(plot, layer.data().size() > 1 ? line(layer) : symbols(layer), layer.data(), 0);
                case LEVEL -> add(plot, line(layer), List.of(Datum.of(left, first.y()), Datum.of(right, first.y())), 0);
                case SPAN -> {
                    double top = plot.getRangeAxis().getUpperBound();
                    add(
                            plot,
                            painted(new XYAreaRenderer(), colour(layer)),
                            List.of(Datum.of(left, top), Datum.of(first.x(), top)),
                            0);
                }
            }
        }
    }

    LegendItem legend(Layer layer, String label) {
        return switch (layer.kind()) {
            case BARS, SPAN, FILLED_STAIRS, BANDS ->
                new LegendItem(label, null, null, null, new Rectangle2D.Double(-5, -5, 10, 10), colour(layer));
            case POINTS -> new LegendItem(label, null, null, null, symbol(layer), colour(layer));
            default ->
                new LegendItem(label, null, null, null, new Line2D.Double(-11, 0, 11, 0), stroke(layer), colour(layer));
        };
    }

    private void bars(XYPlot plot, Layer layer, int place, int places) {
        double width = layer.width() / places;
        double shift = (place + 0.5) * width - layer.width() / 2;
        List<Datum> data = layer.data().stream()
                .map(datum -> new Datum(datum.x() + shift, datum.y(), datum.low(), datum.high(), ""))
                .toList();
        XYBarRenderer renderer = painted(new XYBarRenderer(), colour(layer));
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        add(plot, renderer, data, width);
        add(
                plot,
                whiskers(new Color(theme.text()), data.size() > 12 ? 3 : 8),
                data.stream().filter(Datum::hasInterval).toList(),
                0);
    }

    private static void add(XYPlot plot, AbstractXYItemRenderer renderer, List<Datum> data, double width) {
        List<ToDoubleFunction<Datum>> rows = List.of(
                Datum::x,
                datum -> datum.x() - width / 2,
                datum -> datum.x() + width / 2,
                Datum::y,
                datum -> datum.hasInterval() ? datum.low() : datum.y(),
                datum -> datum.hasInterval() ? datum.high() : datum.y());
        if (!data.isEmpty()) {
            DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
            dataset.addSeries(
                    "",
                    rows.stream()
                            .map(row -> data.stream().mapToDouble(row).toArray())
                            .toArray(double[][]::new));
            int index = plot.getDataset() == null ? 0 : plot.getDatasetCount();
            plot.setDataset(index, dataset);
            plot.setRenderer(index, renderer);
        }
    }

    /** JFreeChart's own stairs are drawn step by step, which in SVG would be an element for each. */
    private static List<Datum> corners(List<Datum> steps) {
        List<Datum> corners = new ArrayList<>(steps.subList(0, 1));
        for (int index = 1; index < steps.size(); index++) {
            corners.add(Datum.of(steps.get(index).x(), steps.get(index - 1).y()));
            corners.add(steps.get(index));
        }
        return corners;
    }

    private XYLineAndShapeRenderer line(Layer layer) {
        XYLineAndShapeRenderer renderer = painted(new XYLineAndShapeRenderer(true, false), colour(layer));
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesStroke(0, stroke(layer));
        return renderer;
    }

    private XYLineAndShapeRenderer symbols(Layer layer) {
        XYLineAndShapeRenderer renderer = painted(new XYLineAndShapeRenderer(false, true), colour(layer));
        renderer.setSeriesShape(0, symbol(layer));
        renderer.setDrawOutlines(false);
        return renderer;
    }

    private static XYErrorRenderer whiskers(Color colour, double cap) {
        XYErrorRenderer renderer = painted(new XYErrorRenderer(), colour);
        renderer.setDrawXError(false);
        renderer.setDefaultShapesVisible(false);
        renderer.setCapLength(cap);
        renderer.setErrorStroke(new BasicStroke(1));
        return renderer;
    }

    private static <R extends AbstractXYItemRenderer> R painted(R renderer, Color colour) {
        renderer.setSeriesPaint(0, colour);
        return renderer;
    }

    private static Shape symbol(Layer layer) {
        return SYMBOLS.get(Math.floorMod(layer.colour(), SYMBOLS.size()));
    }

    private static Stroke stroke(Layer layer) {
        return switch (layer.kind()) {
            case THEORY -> stroke(1.7f, new float[] {6, 4});
            case LEVEL -> stroke(1.6f, DASHES.get(Math.max(0, layer.colour()) % DASHES.size()));
            case TREND -> stroke(layer.colour() == Theme.NEUTRAL ? 1.2f : 4, null);
            case LINE -> stroke(2, null);
            default -> stroke(layer.data().size() > 1500 ? 0.7f : 1, null);
        };
    }

    private static Stroke stroke(float width, float[] dashes) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private Color colour(Layer layer) {
        return switch (layer.kind()) {
            case SPAN -> colour(layer, 0.2);
            case TREND -> colour(layer, layer.colour() == Theme.NEUTRAL ? 0.6 : 0.3);
            default -> colour(layer, 1);
        };
    }

    private Color colour(Layer layer, double opacity) {
        return new Color((int) Math.round(255 * opacity) << 24 | theme.series(layer.colour()), true);
    }
}
