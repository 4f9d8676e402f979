package org.queuewright.report.internal.chart;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.plot.Layer;
import org.queuewright.report.plot.Layer.Datum;
import org.queuewright.report.plot.Layer.Kind;
import org.queuewright.report.plot.Plot;

/** What a panel shows on hover, for each stretch of its x axis, which runs from {@code left} to {@code right}. */
record Readings(Plot.Axis axis, Plot.Panel panel, double left, double right) {
    private static final Set<Kind> READ_AT_POINTS = EnumSet.of(Kind.BARS, Kind.POINTS, Kind.LINE, Kind.THEORY);

    record Reading(double from, double to, String text) {}

    List<Reading> all(int stretches) {
        return panel.layers().stream()
                .filter(layer -> layer.kind().isPath())
                .findFirst()
                .map(path -> along(path, stretches))
                .orElseGet(this::atPoints);
    }

    /** The lowest and the highest value of each stretch. */
    private List<Reading> along(Layer path, int stretches) {
        List<Reading> readings = new ArrayList<>();
        List<Datum> steps = path.data();
        double width = (right - left) / stretches;
        int at = 0;
        for (int stretch = 0; stretch < stretches; stretch++) {
            double from = left + stretch * width;
            while (at + 1 < steps.size() && steps.get(at + 1).x() <= from) {
                at++;
            }
            double low = steps.get(at).y();
            double high = low;
            while (at + 1 < steps.size() && (steps.get(at + 1).x() < from + width || stretch == stretches - 1)) {
                low = Math.min(low, steps.get(++at).y());
                high = Math.max(high, steps.get(at).y());
            }
            String value = Digits.significant(low, 4) + (high > low ? " to " + Digits.significant(high, 4) : "");
            readings.add(new Reading(
                    from,
                    from + width,
                    axis.label() + ": " + Digits.matching(from, width) + " to " + Digits.matching(from + width, width)
                            + "\n" + path.name() + ": " + value));
        }
        return readings;
    }

    /** All the values at the nearest x that has any. */
    private List<Reading> atPoints() {
        Map<Double, StringBuilder> texts = new TreeMap<>();
        for (Layer layer : panel.layers()) {
            for (Datum datum : READ_AT_POINTS.contains(layer.kind()) ? layer.data() : List.<Datum>of()) {
                texts.computeIfAbsent(datum.x(), absent -> new StringBuilder(axis.label() + ": " + place(datum)))
                        .append('\n')
                        .append(layer.name())
                        .append(": ")
                        .append(value(datum));
            }
        }
        List<Double> places = List.copyOf(texts.keySet());
        int last = places.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(index -> new Reading(
                        index == 0 ? left : (places.get(index - 1) + places.get(index)) / 2,
                        index == last ? right : (places.get(index) + places.get(index + 1)) / 2,
                        texts.get(places.get(index)).toString()))
                .toList();
    }

    private String place(Datum datum) {
        if (!axis.categories().isEmpty()) {
            return axis.categories().get((int) datum.x());
        }
        return datum.label().isEmpty() ? Digits.significant(datum.x(), 6) : datum.label();
    }

    private static String value(Datum datum) {
        if (!datum.hasInterval()) {
            return Digits.significant(datum.y(), 4);
        }
        double halfWidth = (datum.high() - datum.low()) / 2;
        return Digits.matching(datum.y(), halfWidth) + " (" + Digits.matching(datum.low(), halfWidth) + " to "
                + Digits.matching(datum.high(), halfWidth) + ")";
    }
}
