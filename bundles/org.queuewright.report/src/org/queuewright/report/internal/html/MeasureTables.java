package org.queuewright.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.TransientValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Series;
import org.queuewright.report.internal.Wording;

/** All the figures of a result: a row for each measure where there are few nodes, and else a column. */
final class MeasureTables {
    private static final int MOST_APART = 2;

    private final StudyResult result;
    private final Set<String> zero = new LinkedHashSet<>();
    private final Set<String> methods = new LinkedHashSet<>();
    private boolean imprecise;
    private boolean approximate;

    MeasureTables(StudyResult result) {
        this.result = result;
    }

    Html html() {
        List<List<Series>> groups = new ArrayList<>(Series.byStation(result.points()));
        List<List<Series>> nodes =
                groups.stream().filter(group -> group.get(0).node().isPresent()).toList();
        if (nodes.size() > MOST_APART) {
            groups.removeIf(group -> group.get(0).node().isPresent());
            groups.add(
                    0,
                    nodes.stream()
                            .flatMap(List::stream)
                            .sorted(Comparator.comparingInt(Series::point))
                            .toList());
        }
        List<Html> parts = new ArrayList<>();
        for (List<Series> group : groups) {
            boolean merged = group.stream().map(Series::station).distinct().count() > 1;
            parts.add(Html.of("h3", merged ? "Nodes" : group.get(0).station().orElse("Whole network")));
            List<Series.Quantity> quantities = quantities(group);
            if (group.size() == 1) {
                parts.add(down(group.get(0), quantities));
            } else {
                for (Measure.Scope scope : Measure.Scope.values()) {
                    parts.add(across(
                            group,
                            quantities.stream()
                                    .filter(quantity -> quantity.measure().scope() == scope)
                                    .toList(),
                            merged));
                }
            }
        }
        return parts.isEmpty() ? Html.NONE : Html.join(Html.of("h2", "Measures"), Html.join(parts), Html.note(notes()));
    }

    private List<Series.Quantity> quantities(List<Series> group) {
        List<Series.Quantity> shown = new ArrayList<>();
        for (Series.Quantity quantity : group.stream()
                .flatMap(series -> series.figures().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(Series.Quantity::measure))
                .toList()) {
            if (quantity.isIdleIn(group)) {
                zero.add(quantity.label());
            } else {
                shown.add(quantity);
            }
        }
        return shown;
    }

    private Html down(Series series, List<Series.Quantity> quantities) {
        Table table = new Table()
                .words("Measure", "Unit")
                .numbers("Mean", "")
                .numbers(Wording.isJudged(result) ? "Interval" : Wording.percent(result.confidence()) + " interval", "")
                .numbers("Variance", "between replications")
                .numbers("Theory", "steady state")
                .numbers("Theory", "to the horizon")
                .words("Method", "Verdict");
        for (Series.Quantity quantity : quantities) {
            MeasureResult figure = series.get(quantity).orElseThrow();
            Optional<TheoryValue> finite = figure.transientValue().map(TransientValue::theory);
            table.row(() -> List.of(
                    Html.text(quantity.label()),
                    Html.text(Wording.unit(quantity.measure(), result.timeUnit())),
                    Html.text(figure.estimate()
                            .map(estimate -> Digits.mean(estimate) + mark(estimate))
                            .orElse("")),
                    Html.text(figure.estimate().map(Digits::interval).orElse("")),
                    Html.text(figure.estimate()
                            .map(Estimate::variance)
                            .filter(Double::isFinite)
                            .map(variance -> Digits.significant(variance, 3))
                            .orElse("")),
                    Html.text(figure.theory().map(this::theory).orElse("")),
                    Html.text(finite.map(this::theory).orElse("")),
                    Html.text(Stream.concat(figure.theory().stream(), finite.stream())
                            .map(TheoryValue::method)
                            .distinct()
                            .collect(Collectors.joining("; "))),
                    figure.verdict().map(Html::verdict).orElse(Html.NONE)));
        }
        return table.html();
    }

    private Html across(List<Series> group, List<Series.Quantity> quantities, boolean merged) {
        if (quantities.isEmpty()) {
            return Html.NONE;
        }
        Table table = new Table();
        result.swept().forEach(name -> table.numbers(name, ""));
        table.words("Node", "Class");
        quantities.forEach(quantity -> table.numbers(
                quantity.label().replaceAll("(?=[A-Z(])", "\u200b"),
                Wording.unit(quantity.measure(), result.timeUnit())));
        boolean classes = group.stream().anyMatch(series -> series.jobClass().isPresent());
        for (Series series : group) {
            table.row(() -> {
                List<Html> cells = new ArrayList<>();
                result.swept()
                        .forEach(name -> cells.add(Html.text(Digits.plain(
                                result.points().get(series.point()).parameters().get(name)))));
                cells.add(Html.text(merged || series.isCopy() ? series.node().orElseThrow() : ""));
                cells.add(Html.text(series.jobClass().orElse(classes ? "all" : "")));
                quantities.forEach(quantity ->
                        cells.add(series.get(quantity).map(this::cell).orElse(Html.NONE)));
                return cells;
            });
        }
        return table.html();
    }

    private Html cell(MeasureResult figure) {
        List<Html> lines = new ArrayList<>();
        figure.estimate().ifPresent(estimate -> {
            double halfWidth = Digits.halfWidth(estimate);
            lines.add(Html.text(Digits.mean(estimate) + mark(estimate)));
            lines.add(halfWidth > 0 ? Html.of("small", "± " + Digits.matching(halfWidth, halfWidth)) : Html.NONE);
        });
        figure.theory().ifPresent(value -> lines.add(Html.of("span class=\"theory\"", theory(value))));
        figure.transientValue()
                .ifPresent(value -> lines.add(Html.of("span class=\"theory\"", theory(value.theory()) + "†")));
        figure.verdict()
                .filter(verdict -> verdict != Verdict.UNCHECKED)
                .ifPresent(verdict -> lines.add(Html.verdict(verdict)));
        return Html.join(lines);
    }

    private String mark(Estimate estimate) {
        boolean marked = estimate.imprecise() && !Double.isNaN(estimate.mean());
        imprecise |= marked;
        return marked ? "*" : "";
    }

    private String theory(TheoryValue theory) {
        methods.add(theory.method());
        approximate |= !theory.exact();
        return Digits.theory(theory);
    }

    private String notes() {
        List<MeasureResult> figures = result.points().stream()
                .flatMap(point -> point.measures().stream())
                .toList();
        List<String> notes = new ArrayList<>();
        if (figures.stream()
                .flatMap(figure -> figure.estimate().stream())
                .anyMatch(estimate -> Digits.halfWidth(estimate) > 0)) {
            notes.add(
                    Wording.isJudged(result)
                            ? "Intervals, and ±, are those that were judged. Against theory they are far wider than the confidence asks, which keeps false alarms rare, and they may come from a run of their own."
                            : "Intervals, and ±, are at " + Wording.percent(result.confidence()) + " confidence.");
        }
        if (!methods.isEmpty()) {
            boolean horizon = result.points().stream()
                    .flatMap(point -> point.effort().stream())
                    .anyMatch(effort -> !effort.steadyState());
            notes.add("Theory (" + String.join("; ", methods)
                    + ") is in its own column or in italics, and is for the steady state"
                    + (horizon ? ", from which a run that starts empty and ends at a horizon may differ." : "."));
        }
        if (figures.stream().anyMatch(figure -> figure.transientValue().isPresent())) {
            notes.add("† From an empty start to the horizon.");
        }
        if (imprecise) {
            notes.add("* Imprecise: the run ended before this interval was as narrow as was asked.");
        }
        if (approximate) {
            notes.add("~ An approximation, not an exact value.");
        }
        if (!zero.isEmpty()) {
            notes.add("Left out where zero: " + String.join(", ", zero) + ".");
        }
        return String.join(" ", notes);
    }
}
