package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;

/**
 * The figures of one node, for one class or all, at one point: a row or a column of a table.
 *
 * @param point the index of the point
 */
public record Series(
        int point, Optional<String> node, Optional<String> jobClass, Map<Quantity, MeasureResult> figures) {
    private static final Pattern COPY = Pattern.compile("\\[\\d+]$");

    /** These are zero in most models, where a line for them would only be in the way. */
    static final Set<Measure> INCIDENTAL = EnumSet.of(
            Measure.BLOCKED, Measure.LOSS_PROBABILITY, Measure.ABANDON_PROBABILITY, Measure.DROPPED, Measure.ABANDONED);

    /** A measure with its argument. */
    public record Quantity(Measure measure, String label) {
        /** Whether it is incidental, and zero in all these series. */
        public boolean isIdleIn(List<Series> all) {
            return INCIDENTAL.contains(measure)
                    && all.stream().flatMap(each -> each.get(this).stream()).allMatch(Series::isZero);
        }
    }

    /** The series of all points, by station; the copies of a station count as one, and the network comes last. */
    public static Collection<List<Series>> byStation(List<PointResult> points) {
        Map<Optional<String>, List<Series>> stations = new LinkedHashMap<>();
        for (int index = 0; index < points.size(); index++) {
            int point = index;
            Map<List<Optional<String>>, Series> all = new LinkedHashMap<>();
            for (MeasureResult figure : points.get(point).measures()) {
                MeasureKey key = figure.key();
                if (figure.estimate().isPresent() || figure.theory().isPresent()) {
                    all.computeIfAbsent(
                                    List.of(key.node(), key.jobClass()),
                                    absent -> new Series(point, key.node(), key.jobClass(), new LinkedHashMap<>()))
                            .figures
                            .put(new Quantity(key.measure(), key.label()), figure);
                }
            }
            for (Series series : all.values()) {
                stations.computeIfAbsent(series.station(), absent -> new ArrayList<>())
                        .add(series);
            }
        }
        Optional.ofNullable(stations.remove(Optional.<String>empty()))
                .ifPresent(network -> stations.put(Optional.empty(), network));
        return stations.values();
    }

    /** The node's name without the number of its copy. */
    public Optional<String> station() {
        return node.map(Series::stationOf);
    }

    public static String stationOf(String node) {
        return COPY.matcher(node).replaceFirst("");
    }

    public boolean isCopy() {
        return !node.equals(station());
    }

    public Optional<MeasureResult> get(Quantity quantity) {
        return Optional.ofNullable(figures.get(quantity));
    }

    private static boolean isZero(MeasureResult figure) {
        return figure.estimate()
                        .map(estimate ->
                                estimate.mean() == 0 && !(estimate.high() > 0) || Double.isNaN(estimate.mean()))
                        .orElse(true)
                && figure.theory().map(theory -> theory.value() == 0).orElse(true);
    }
}
