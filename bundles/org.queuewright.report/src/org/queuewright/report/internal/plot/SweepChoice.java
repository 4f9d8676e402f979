package org.queuewright.report.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.Series;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Plots;

/** Chooses which figures are drawn against the swept parameters. */
public final class SweepChoice {
    private static final int MOST_STATIONS = 4;
    private static final int MOST_MAIN = 24;
    private static final int MOST_MINOR = 32;
    private static final List<Measure> OF_NODE = List.of(
            Measure.DELAY_PROBABILITY,
            Measure.LOSS_PROBABILITY,
            Measure.ABANDON_PROBABILITY,
            Measure.UTILIZATION,
            Measure.WAITING_TIME);
    private static final Set<Measure> OF_NETWORK =
            EnumSet.of(Measure.THROUGHPUT, Measure.NUMBER_PRESENT, Measure.RESPONSE_TIME, Measure.ACTIVITY);

    private SweepChoice() {}

    /** Figures that are zero throughout are passed over. Of the copies of a station, the busiest stands for all. */
    public static List<Plots.Group> groups(PlotData data) {
        StudyResult result = data.result();
        List<String> parameters = result.swept().stream()
                .filter(name -> result.points().stream()
                                .map(point -> point.parameters().get(name))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        if (parameters.isEmpty()) {
            return List.of();
        }
        Map<MeasureKey, Set<MeasureKey>> byClass = new LinkedHashMap<>();
        result.points().stream()
                .flatMap(point -> point.measures().stream())
                .filter(figure -> figure.value() > 0)
                .map(MeasureResult::key)
                .forEach(key -> byClass.computeIfAbsent(
                                new MeasureKey(key.node(), Optional.empty(), key.measure(), key.at()),
                                absent -> new LinkedHashSet<>())
                        .add(key));
        Map<String, Double> load = new HashMap<>();
        result.points()
                .forEach(point -> point.utilizations().forEach((node, value) -> load.merge(node, value, Double::sum)));
        List<String> all = byClass.keySet().stream()
                .flatMap(key -> key.node().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(node -> -load.getOrDefault(node, 0.0)))
                .toList();
        Set<String> stations = new HashSet<>();
        List<String> nodes = all.stream()
                .filter(node -> stations.add(Series.stationOf(node)))
                .limit(MOST_STATIONS)
                .toList();
        List<MeasureKey> keys = byClass.keySet().stream()
                .filter(key -> key.node().map(nodes::contains).orElse(true))
                .sorted(Comparator.comparingInt((MeasureKey key) ->
                                key.node().map(nodes::indexOf).orElse(all.size() > 1 ? -1 : 1))
                        .thenComparingInt(key -> key.measure() == Measure.STATE_PROBABILITY
                                ? OF_NODE.size()
                                : OF_NODE.indexOf(key.measure())))
                .toList();
        List<Plots.Group> groups = new ArrayList<>();
        for (String parameter : parameters) {
            SweepPlot plot = new SweepPlot(data, parameter);
            Function<MeasureKey, Plot> draw = key -> plot.of(
                    byClass.get(key).size() > 2
                            ? byClass.get(key).stream()
                                    .filter(each -> each.jobClass().isPresent())
                                    .toList()
                            : List.of(key));
            List<MeasureKey> main = keys.stream()
                    .filter(key -> isMain(key, all.size() > 1))
                    .limit(MOST_MAIN)
                    .toList();
            groups.add(new Plots.Group(
                    "Against " + parameter, main.stream().map(draw).toList(), Plots.Role.OVERVIEW));
            groups.add(new Plots.Group(
                    "More measures against " + parameter,
                    keys.stream()
                            .filter(key -> !main.contains(key) && (key.node().isPresent() || all.size() > 1))
                            .limit(MOST_MINOR)
                            .map(draw)
                            .toList(),
                    Plots.Role.REFERENCE));
        }
        return groups;
    }

    private static boolean isMain(MeasureKey key, boolean severalNodes) {
        if (key.node().isEmpty() && !severalNodes) {
            return false;
        }
        if (key.at().isPresent()) {
            return key.measure() != Measure.STATE_PROBABILITY;
        }
        return (key.node().isPresent() ? OF_NODE : OF_NETWORK).contains(key.measure());
    }
}
