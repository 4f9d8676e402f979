package org.queuewright.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.plot.PointDetail;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.Wording;
import org.queuewright.report.internal.plot.Comparisons;
import org.queuewright.report.internal.plot.DistributionPlots;
import org.queuewright.report.internal.plot.PathPlots;
import org.queuewright.report.internal.plot.SweepChoice;
import org.queuewright.report.internal.plot.SweepPlot;

/** Chooses the plots of a result from the structure of its model. Nothing here needs fonts or a graphics library. */
public final class Plots {
    private Plots() {}

    /** What a group is for. */
    public enum Role {
        /** The main measures. */
        OVERVIEW,
        /** Further measures, for looking up, which may start out hidden. */
        REFERENCE,
        /** The paths and distributions of one point. */
        DETAIL
    }

    /** Plots that belong together. */
    public record Group(String title, List<Plot> plots, Role role) {
        public Group {
            plots = List.copyOf(plots);
        }
    }

    /** All the plots of a result, in the order of reading. No group is empty. */
    public static List<Group> of(PlotData data) {
        StudyResult result = data.result();
        List<Group> groups = new ArrayList<>(SweepChoice.groups(data));
        if (result.points().size() == 1) {
            groups.add(new Group(
                    "Measures compared", Comparisons.of(result, result.points().get(0)), Role.OVERVIEW));
        }
        for (PointDetail detail : data.details()) {
            PointResult point = result.points().get(detail.point());
            List<Plot> plots = new ArrayList<>(new PathPlots(result, detail).all());
            plots.addAll(new DistributionPlots(result, detail).all());
            if (result.points().size() > 1) {
                plots.addAll(Comparisons.of(result, point));
            }
            groups.add(new Group(
                    result.swept().isEmpty()
                            ? "A closer look"
                            : "A closer look at " + Wording.parameters(point, result.swept()),
                    plots,
                    Role.DETAIL));
        }
        return groups.stream().filter(group -> !group.plots().isEmpty()).toList();
    }

    /** The figures that {@link #sweep} can draw. */
    public static List<MeasureKey> measures(StudyResult result) {
        return result.points().stream()
                .flatMap(point -> point.measures().stream())
                .map(MeasureResult::key)
                .distinct()
                .toList();
    }

    /**
     * A figure against a parameter, with its intervals, its trend and theory's curve. If other parameters are swept too,
     * each combination of their values is a series.
     *
     * @throws IllegalArgumentException if the parameter is not swept
     */
    public static Plot sweep(PlotData data, MeasureKey key, String parameter) {
        return new SweepPlot(data, parameter).of(List.of(key));
    }
}
