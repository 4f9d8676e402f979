package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.Style;

/** The table of one station with its copies and classes, or of the network, over all points. */
final class StationTable {
    private static final int MOST_SIDE_BY_SIDE = 4;

    private static final Set<Measure> MAIN_OF_NODE =
            EnumSet.of(Measure.UTILIZATION, Measure.NUMBER_WAITING, Measure.WAITING_TIME, Measure.DELAY_PROBABILITY);
    private static final Set<Measure> MAIN_OF_NETWORK =
            EnumSet.of(Measure.THROUGHPUT, Measure.NUMBER_PRESENT, Measure.RESPONSE_TIME, Measure.ACTIVITY);

    private final StudyResult result;
    private final List<Series> series;
    private final Style style;
    private final List<Series.Quantity> shown = new ArrayList<>();
    private final Set<Measure> zero = EnumSet.noneOf(Measure.class);

    StationTable(StudyResult result, List<Series> series, Style style) {
        this.result = result;
        this.series = series;
        this.style = style;
        List<Series.Quantity> all = series.stream()
                .flatMap(each -> each.figures().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(Series.Quantity::measure))
                .toList();
        for (Series.Quantity quantity : all) {
            if (quantity.isIdleIn(series)) {
                zero.add(quantity.measure());
            } else {
                shown.add(quantity);
            }
        }
        if (isSweep() && shown.stream().anyMatch(this::isMain)) {
            shown.removeIf(quantity -> !isMain(quantity));
        }
    }

    /** The measures that were left out for being zero. */
    Set<Measure> zero() {
        return zero;
    }

    String text(Figures figures) {
        if (shown.isEmpty()) {
            return "";
        }
        return isSweep() || series.size() > MOST_SIDE_BY_SIDE ? measuresAcross(figures) : measuresDown(figures);
    }

    private String measuresDown(Figures figures) {
        Column names = Column.left(
                        shown.stream().map(quantity -> "  " + quantity.label()).toList())
                .under(List.of(title(), ""), false);
        Column units = Column.left(shown.stream()
                        .map(quantity -> style.faint(unit(quantity)))
                        .toList())
                .under(List.of("", ""), false);
        List<Column> columns = new ArrayList<>();
        for (Series each : series) {
            String heading = member(each);
            if (heading.isEmpty()) {
                heading = result.points().get(0).effort().isPresent() ? "simulated" : "theory";
            }
            columns.add(
                    figures.column(heading, "", shown.stream().map(each::get).toList()));
        }
        return Column.table(Column.join("  ", List.of(names, units)), columns, hasClasses() ? 1 : 0);
    }

    private String measuresAcross(Figures figures) {
        List<Column> labels = new ArrayList<>();
        for (String parameter : isSweep() ? result.swept() : List.<String>of()) {
            labels.add(Column.decimal(series.stream()
                            .map(each -> Digits.plain(result.points()
                                    .get(each.point())
                                    .parameters()
                                    .get(parameter)))
                            .toList())
                    .under(List.of(style.strong(parameter), ""), true));
        }
        labels.add(Column.left(series.stream().map(this::member).toList()).under(List.of("", ""), false));
        Column indented = Column.left(Column.join("  ", labels).lines().stream()
                .map(line -> "  " + line)
                .toList());
        int averages = (int) shown.stream()
                .filter(quantity -> quantity.measure().scope() == Measure.Scope.ALWAYS)
                .count();
        return title() + "\n"
                + Column.table(
                        indented,
                        shown.stream()
                                .map(quantity -> figures.column(quantity.label(), unit(quantity), figuresOf(quantity)))
                                .toList(),
                        averages);
    }

    private String title() {
        return style.strong(series.get(0).station().orElse("Whole network"));
    }

    private boolean hasClasses() {
        return series.stream().limit(2).anyMatch(each -> each.jobClass().isPresent());
    }

    private String member(Series each) {
        String jobClass = each.jobClass().orElse(hasClasses() ? "all classes" : "");
        return (each.isCopy() ? each.node().orElseThrow() + " " + jobClass : jobClass).strip();
    }

    private String unit(Series.Quantity quantity) {
        return Wording.unit(quantity.measure(), result.timeUnit());
    }

    private List<Optional<MeasureResult>> figuresOf(Series.Quantity quantity) {
        return series.stream().map(each -> each.get(quantity)).toList();
    }

    private boolean isSweep() {
        return result.points().size() > 1;
    }

    private boolean isMain(Series.Quantity quantity) {
        Measure measure = quantity.measure();
        if (measure.scope() == Measure.Scope.ON_REQUEST || measure.scope() == Measure.Scope.BY_NAME) {
            return true;
        }
        if (series.get(0).node().isEmpty()) {
            return MAIN_OF_NETWORK.contains(measure)
                    || (measure == Measure.LOSS_PROBABILITY || measure == Measure.SERVED) && hasSeveralNodes();
        }
        // Where jobs are turned away the counts tell how many; elsewhere, how long the queue grew.
        boolean counted = zero.contains(Measure.DROPPED)
                ? measure == Measure.SERVED || measure == Measure.MAX_WAITING
                : measure == Measure.OFFERED || measure == Measure.DELAYED;
        return counted || MAIN_OF_NODE.contains(measure) || Series.INCIDENTAL.contains(measure);
    }

    private boolean hasSeveralNodes() {
        return result.points().stream()
                        .flatMap(point -> point.measures().stream())
                        .flatMap(figure -> figure.key().node().stream())
                        .distinct()
                        .count()
                > 1;
    }
}
