package org.queuewright.report.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.plot.Layer;
import org.queuewright.report.plot.Layer.Datum;
import org.queuewright.report.plot.Plot;

/** Bars that compare the nodes of a point, and the classes at its busiest node. */
public final class Comparisons {
    private static final int MOST_BARS = 16;
    static final double BAR_SHARE = 0.8;

    private Comparisons() {}

    public static List<Plot> of(StudyResult result, PointResult point) {
        List<Plot> plots = new ArrayList<>();
        for (Measure measure : List.of(Measure.UTILIZATION, Measure.WAITING_TIME)) {
            bars(
                            result,
                            point,
                            key -> key.measure() == measure
                                    && key.node().isPresent()
                                    && key.jobClass().isEmpty(),
                            false)
                    .ifPresent(plots::add);
        }
        Map<String, Double> load = point.utilizations();
        Optional<String> busiest = point.measures().stream()
                .map(MeasureResult::key)
                .filter(key -> key.jobClass().isPresent())
                .flatMap(key -> key.node().stream())
                .max(Comparator.comparingDouble(node -> load.getOrDefault(node, 0.0)));
        for (Measure measure : List.of(Measure.WAITING_TIME, Measure.NUMBER_WAITING)) {
            bars(
                            result,
                            point,
                            key -> key.measure() == measure
                                    && key.node().equals(busiest)
                                    && key.jobClass().isPresent(),
                            true)
                    .ifPresent(plots::add);
        }
        return plots;
    }

    private static Optional<Plot> bars(
            StudyResult result, PointResult point, Predicate<MeasureKey> wanted, boolean classes) {
        List<MeasureResult> all = point.measures().stream()
                .filter(figure -> wanted.test(figure.key()) && Double.isFinite(figure.value()))
                .toList();
        if (all.size() < 2 || all.stream().allMatch(figure -> figure.value() == 0)) {
            return Optional.empty();
        }
        List<MeasureResult> shown = all.size() <= MOST_BARS
                ? all
                : all.stream()
                        .sorted(Comparator.comparingDouble(figure -> -figure.value()))
                        .limit(MOST_BARS)
                        .toList();
        Map<String, List<Datum>> series = new LinkedHashMap<>();
        for (int index = 0; index < shown.size(); index++) {
            int x = index;
            shown.get(x)
                    .estimate()
                    .ifPresent(estimate -> series.computeIfAbsent("Simulated", absent -> new ArrayList<>())
                            .add(Datum.of(x, estimate)));
            Reference.of(shown.get(x))
                    .ifPresent(value -> series.computeIfAbsent(value.name(), absent -> new ArrayList<>())
                            .add(Datum.of(x, value.value())));
        }
        List<Layer> layers = new ArrayList<>();
        int theories = 0;
        for (Map.Entry<String, List<Datum>> each : series.entrySet()) {
            layers.add(new Layer(
                    Layer.Kind.BARS,
                    each.getKey(),
                    each.getKey(),
                    each.getKey().equals("Simulated") ? 0 : ++theories,
                    BAR_SHARE * Math.min(1, 0.25 * shown.size() * series.size()),
                    each.getValue()));
        }
        MeasureKey key = all.get(0).key();
        List<String> names = shown.stream()
                .map(figure -> (classes ? figure.key().jobClass() : figure.key().node()).orElseThrow())
                .toList();
        boolean intervals = series.values().stream().flatMap(List::stream).anyMatch(Datum::hasInterval);
        String caption = (intervals ? "Means with " + Names.intervalsOfMeasures(result) + "." : "Means.")
                + (shown.size() < all.size()
                        ? " The " + shown.size() + " highest of " + Digits.significant(all.size(), 1) + "."
                        : "");
        return Optional.of(Plot.of(
                classes ? Names.placed(key) + ", by class" : Names.of(key) + ", by node",
                caption,
                new Plot.Axis(classes ? "Class" : "Node", true, names),
                Names.axis(key, result.timeUnit()),
                layers));
    }
}
