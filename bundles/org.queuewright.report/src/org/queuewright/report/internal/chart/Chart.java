package org.queuewright.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.queuewright.report.plot.Charts;
import org.queuewright.report.plot.Layer;
import org.queuewright.report.plot.Layer.Datum;
import org.queuewright.report.plot.Layer.Kind;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Theme;

/** A plot as a JFreeChart: its axes, panels and legend. */
final class Chart {
    private static final int LONGEST_NAME = 20;
    private static final int LONGEST_LABEL = 70;
    private static final int MOST_LEVEL_LETTERS = 44;

    private final Plot plot;
    private final Theme theme;
    private final NumberAxis x;
    private final JFreeChart chart;

    Chart(Plot plot, Theme theme, boolean titled) {
        this.plot = plot;
        this.theme = theme;
        x = domain();
        CombinedDomainXYPlot panels = new CombinedDomainXYPlot(x);
        panels.setGap(plot.panels().size() > 6 ? 12 : 16);
        panels.setInsets(new RectangleInsets(8, 0, 0, 24));
        Map<String, LegendItem> legend = new LinkedHashMap<>();
        Pens pens = new Pens(theme, x.getLowerBound(), x.getUpperBound());
        for (Plot.Panel panel : plot.panels()) {
            XYPlot drawn = new XYPlot(null, null, range(panel), null);
            drawn.setBackgroundPaint(null);
            drawn.setOutlineVisible(false);
            drawn.setAxisOffset(RectangleInsets.ZERO_INSETS);
            drawn.setDomainGridlinesVisible(false);
            drawn.setRangeGridlinePaint(new Color(theme.grid()));
            drawn.setRangeGridlineStroke(new BasicStroke(1));
            drawn.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
            pens.add(panel, drawn);
            panels.add(drawn);
            panel.layers().stream()
                    .filter(layer -> !layer.legend().isEmpty())
                    .sorted(Comparator.comparingInt(
                            layer -> layer.kind() == Kind.POINTS && layer.colour() == 0 ? 0 : 1))
                    .forEach(layer ->
                            legend.putIfAbsent(layer.legend(), pens.legend(layer, cut(layer.legend(), LONGEST_LABEL))));
        }
        chart = new JFreeChart(null, null, panels, false);
        chart.setBackgroundPaint(new Color(theme.paper()));
        chart.setPadding(new RectangleInsets(2, 2, 2, 2));
        if (titled) {
            chart.setTitle(text(plot.title(), Font.BOLD, 15));
        }
        addLegend(legend.values());
        TextTitle y = text(plot.y().label(), Font.PLAIN, 13);
        y.setPosition(RectangleEdge.LEFT);
        y.setMargin(0, 0, 0, 5);
        chart.addSubtitle(y);
    }

    /** Returns where the values show on hover. A path is cut into so many stretches for that. */
    List<Charts.Spot> draw(Graphics2D graphics, int width, int height, int stretches) {
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        List<Charts.Spot> spots = new ArrayList<>();
        for (int index = 0; index < info.getPlotInfo().getSubplotCount(); index++) {
            Rectangle2D area = info.getPlotInfo().getSubplotInfo(index).getDataArea();
            for (Readings.Reading reading : new Readings(
                            plot.x(), plot.panels().get(index), x.getLowerBound(), x.getUpperBound())
                    .all(stretches)) {
                spots.add(new Charts.Spot(
                        x.valueToJava2D(reading.from(), area, RectangleEdge.BOTTOM),
                        area.getMinY(),
                        x.valueToJava2D(reading.to(), area, RectangleEdge.BOTTOM),
                        area.getMaxY(),
                        reading.text()));
            }
        }
        return spots;
    }

    private void addLegend(Collection<LegendItem> entries) {
        LegendItemCollection items = new LegendItemCollection();
        entries.forEach(items::add);
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setItemFont(
                Fonts.of(entries.stream().map(LegendItem::getLabel).collect(Collectors.joining()), Font.PLAIN, 12));
        legend.setItemPaint(new Color(theme.text()));
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        legend.setPosition(RectangleEdge.TOP);
        if (!entries.isEmpty()) {
            chart.addSubtitle(legend);
        }
    }

    private NumberAxis domain() {
        List<String> categories = plot.x().categories().stream()
                .map(name -> cut(name, LONGEST_NAME))
                .toList();
        if (!categories.isEmpty()) {
            SymbolAxis axis = new SymbolAxis(null, categories.toArray(String[]::new));
            axis.setGridBandsVisible(false);
            axis.setRange(-0.5, categories.size() - 0.5);
            axis.setVerticalTickLabels(categories.size()
                            * categories.stream()
                                    .mapToInt(name -> name.length() + 1)
                                    .max()
                                    .orElse(0)
                    > MOST_LEVEL_LETTERS + categories.size());
            style(axis, plot.x().label(), 13);
            axis.setTickLabelFont(Fonts.of(String.join("", categories), Font.PLAIN, 12));
            axis.setAutoTickUnitSelection(false);
            return axis;
        }
        List<Layer> layers = plot.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .filter(layer -> layer.kind() != Kind.LEVEL)
                .toList();
        boolean overTime = layers.stream()
                .anyMatch(layer -> layer.kind().isPath() || layer.kind() == Kind.LINE || layer.kind() == Kind.SPAN);
        double least = overTime
                ? 0
                : layers.stream()
                        .mapToDouble(layer -> layer.data().get(0).x() - layer.width() / 2)
                        .min()
                        .orElse(0);
        double most = layers.stream()
                .mapToDouble(layer -> layer.data().get(layer.data().size() - 1).x() + layer.width() / 2)
                .max()
                .orElse(1);
        double margin = most > least ? (overTime ? 0 : 0.025 * (most - least)) : Math.max(1, Math.abs(most)) / 2;
        NumberAxis axis = numbers(plot.x().whole());
        axis.setRange(least - margin, most + margin);
        style(axis, plot.x().label(), 13);
        return axis;
    }

    /** All panels get the same scale, so that they can be compared. It starts at zero, where every measure does. */
    private NumberAxis range(Plot.Panel panel) {
        double most = plot.panels().stream()
                .flatMap(each -> each.layers().stream())
                .flatMap(layer -> layer.data().stream())
                .mapToDouble(Chart::top)
                .max()
                .orElse(0);
        NumberAxis axis = numbers(plot.y().whole());
        axis.setRange(0, 1.05 * (most > 0 ? most : 1));
        style(axis, cut(panel.name(), LONGEST_NAME), 12);
        axis.setAxisLineVisible(false);
        axis.setLabelInsets(new RectangleInsets(0, 2, 0, 10));
        axis.setTickMarksVisible(false);
        // The name of a panel reads level, unless it would take too much of a narrow plot.
        axis.setLabelAngle(plot.wide() ? Math.PI / 2 : 0);
        return axis;
    }

    private static double top(Datum datum) {
        return datum.hasInterval() ? Math.max(datum.y(), datum.high()) : datum.y();
    }

    private static NumberAxis numbers(boolean whole) {
        NumberAxis axis = new NumberAxis();
        axis.setStandardTickUnits(new NumberTickUnitSource(whole));
        axis.setNumberFormatOverride(new TickFormat());
        return axis;
    }

    private void style(ValueAxis axis, String label, float size) {
        Color grey = new Color(theme.series(Theme.NEUTRAL));
        axis.setLabel(label.isEmpty() ? null : cut(label, LONGEST_LABEL));
        axis.setLabelFont(Fonts.of(label, Font.PLAIN, size));
        axis.setLabelPaint(new Color(theme.text()));
        axis.setTickLabelFont(Fonts.of("", Font.PLAIN, 12));
        axis.setTickLabelPaint(grey);
        axis.setTickLabelInsets(
                axis == x || x == null
                        ? new RectangleInsets(4, 12, 2, 12)
                        : new RectangleInsets(
                                plot.panels().size() > 1 ? 2 : 7,
                                4,
                                plot.panels().size() > 1 ? 2 : 7,
                                5));
        axis.setAxisLinePaint(grey);
        axis.setTickMarkPaint(grey);
    }

    private TextTitle text(String words, int style, float size) {
        TextTitle title = new TextTitle(words, Fonts.of(words, style, size));
        title.setPaint(new Color(theme.text()));
        title.setMaximumLinesToDisplay(2);
        return title;
    }

    private static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most / 2)) + "…"
                        + text.substring(text.offsetByCodePoints(text.length(), 1 - most / 2));
    }
}
