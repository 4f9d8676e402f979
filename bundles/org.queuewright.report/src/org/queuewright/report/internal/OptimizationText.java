package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.Style;

/** The search for a smallest value, for people: a row for each point that was tried, and the answer. */
public final class OptimizationText {
    /** Of a long search, only the end is of interest. */
    private static final int MOST_ROWS = 25;

    private final Optimization search;
    private final Style style;

    private OptimizationText(Optimization search, Style style) {
        this.search = search;
        this.style = style;
    }

    /** The whole report. */
    public static String of(Optimization search, Style style) {
        StudyResult study = search.study();
        OptimizationText report = new OptimizationText(search, style);
        return style.strong(study.name()) + "\n"
                + Text.wrap(
                        "",
                        "  ",
                        study.model()
                                + study.experiment()
                                        .map(name -> ", experiment " + name)
                                        .orElse(""))
                + "\n" + report.table() + "\n" + Text.wrap("", "", report.answer());
    }

    /** What the search found, in a sentence or two. */
    public static String answer(Optimization search) {
        return new OptimizationText(search, Style.PLAIN).answer();
    }

    private String table() {
        List<PointResult> all = search.study().points();
        List<PointResult> rows = all.subList(Math.max(0, all.size() - MOST_ROWS), all.size());
        List<Column> labels = new ArrayList<>();
        for (String parameter : search.study().swept()) {
            labels.add(Column.decimal(rows.stream()
                            .map(row -> Digits.plain(row.parameters().get(parameter)))
                            .toList())
                    .under(List.of(style.strong(parameter), ""), true));
        }
        labels.add(Column.left(rows.stream().map(this::status).toList())
                .under(List.of(style.strong("outcome"), ""), false));
        labels.add(Column.left(rows.stream().map(OptimizationText::source).toList())
                .under(List.of(style.strong("by"), ""), false));
        Map<MeasureKey, String> expected = new LinkedHashMap<>();
        rows.forEach(row -> row.measures()
                .forEach(figure -> expected.merge(
                        figure.key(), bounds(figure), (first, second) -> first.equals(second) ? first : "")));
        List<Column> columns = new ArrayList<>();
        expected.forEach((key, bounds) -> columns.add(
                Column.decimal(rows.stream().map(row -> cell(row, key)).toList())
                        .under(List.of(style.strong(key.toString()), style.faint(bounds)), true)));
        Column left = Column.join("  ", labels);
        return (columns.isEmpty() ? left.text() : Column.table(left, columns, 0))
                + (all.size() > rows.size()
                        ? "The formats csv and json also list the " + Digits.count(all.size() - rows.size(), "point")
                                + " before these.\n"
                        : "");
    }

    private String status(PointResult row) {
        if (row.diagnosis().isPresent()) {
            return style.doubtful(Wording.phrase(row.diagnosis().get().kind()));
        }
        return switch (Check.worst(row.measures().stream()
                .flatMap(figure -> figure.checks().stream())
                .toList())) {
            case PASS -> style.good("meets");
            case FAIL -> "misses";
            default -> style.doubtful("undecided");
        };
    }

    private static String source(PointResult row) {
        return row.effort().isPresent() ? "simulation" : "theory";
    }

    private static String bounds(MeasureResult figure) {
        double least =
                figure.checks().stream().mapToDouble(Check::atLeast).max().orElseThrow();
        double most = figure.checks().stream().mapToDouble(Check::atMost).min().orElseThrow();
        if (Double.isInfinite(least)) {
            return "at most " + Digits.significant(most, 6);
        }
        return Double.isInfinite(most)
                ? "at least " + Digits.significant(least, 6)
                : Digits.significant(least, 6) + " to " + Digits.significant(most, 6);
    }

    private String cell(PointResult point, MeasureKey key) {
        return point.measures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .map(figure -> {
                    Estimate estimate = figure.checks().get(0).estimate();
                    double halfWidth = Digits.halfWidth(estimate);
                    return point.effort().isPresent() && halfWidth > 0
                            ? Digits.matching(estimate.mean(), halfWidth)
                                    + style.faint(" ± " + Digits.matching(halfWidth, halfWidth))
                            : Digits.significant(estimate.mean(), 4);
                })
                .orElse("");
    }

    private String answer() {
        String name = search.parameter();
        List<Double> open = search.valuesThat(Optimization.Status.UNDECIDED);
        String doubt = open.isEmpty()
                ? ""
                : " " + name + " = " + open.stream().map(Digits::plain).collect(Collectors.joining(", "))
                        + " stayed undecided; a larger --budget or more replications may settle it.";
        if (search.best().isEmpty()) {
            return (search.conclusive()
                            ? style.bad("No value of " + name + " in the range meets")
                            : "No value of " + name + " is known to meet")
                    + " every expectation." + doubt;
        }
        String best = style.strong(name + " = " + Digits.plain(search.best().getAsDouble()));
        return search.conclusive()
                ? best + " is the smallest value in the range that meets every expectation. Larger ones were not tried."
                : best + " meets every expectation, but may not be the smallest:" + doubt;
    }
}
