package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TransientValue;
import org.queuewright.report.Style;

/** The results of a run or of theory, for people. */
public final class ResultText {
    private final StudyResult result;
    private final Style style;
    private final List<Effort> efforts;
    private final StringBuilder text = new StringBuilder();

    private ResultText(StudyResult result, Style style) {
        this.result = result;
        this.style = style;
        efforts = result.points().stream()
                .filter(point -> !point.measures().isEmpty())
                .flatMap(point -> point.effort().stream())
                .toList();
    }

    /** The whole report. */
    public static String of(StudyResult result, Style style) {
        ResultText report = new ResultText(result, style);
        report.heading();
        report.tables();
        report.toHorizon();
        if (result.points().stream().allMatch(point -> point.effort().isEmpty())) {
            report.declined();
        }
        return report.text.toString();
    }

    /** How long the result was simulated, if it was. */
    public static Optional<String> effort(StudyResult result) {
        ResultText report = new ResultText(result, Style.PLAIN);
        return report.efforts.isEmpty() ? Optional.empty() : Optional.of(report.effort());
    }

    private void heading() {
        String source = result.model()
                + result.experiment().map(name -> ", experiment " + name).orElse("");
        paragraph(style.strong(result.name().isEmpty() ? "Unnamed model" : result.name()));
        if (!result.points().isEmpty()) {
            PointResult first = result.points().get(0);
            List<String> fixed = new ArrayList<>(first.parameters().keySet());
            if (result.points().size() > 1) {
                fixed.removeAll(result.swept());
            }
            if (!fixed.isEmpty()) {
                source += ", " + Wording.parameters(first, fixed);
            }
        }
        paragraph(source);
        if (!efforts.isEmpty()) {
            paragraph(effort());
        } else if (result.points().stream()
                .anyMatch(point -> point.measures().stream()
                        .anyMatch(figure -> figure.theory().isPresent()))) {
            paragraph("Steady state, by theory");
        }
    }

    private String effort() {
        String unit = result.timeUnit().isEmpty() ? "" : " " + result.timeUnit();
        boolean warmed = efforts.stream().anyMatch(effort -> effort.warmup() > 0);
        boolean single = efforts.stream().allMatch(effort -> effort.replications() == 1);
        return (efforts.get(0).steadyState() ? "Steady state: " : "From an empty start: ")
                + Wording.range(efforts, Effort::replications)
                + (single ? " replication" : " replications")
                + " of length " + Wording.range(efforts, Effort::end) + unit
                + (warmed ? ", measured after " + Wording.range(efforts, Effort::warmup) + unit : "")
                + (result.points().size() > 1 ? ", at each point" : "");
    }

    private void tables() {
        Figures figures = new Figures(style, efforts.stream().anyMatch(effort -> !effort.steadyState()));
        Set<Measure> zero = EnumSet.noneOf(Measure.class);
        Collection<List<Series>> stations = Series.byStation(result.points());
        for (List<Series> series : stations) {
            StationTable table = new StationTable(result, series, style);
            String lines = table.text(figures);
            text.append(lines.isEmpty() ? "" : "\n").append(lines);
            zero.addAll(table.zero());
        }
        List<String> notes = new ArrayList<>();
        for (PointResult point : result.points()) {
            String where = result.points().size() > 1 ? " at " + Wording.parameters(point, result.swept()) : "";
            point.diagnosis()
                    .ifPresent(diagnosis ->
                            notes.add(style.bad("No answer") + where + ": " + Wording.phrase(diagnosis.kind()) + "."));
        }
        if (!stations.isEmpty() && !efforts.isEmpty()) {
            notes.add(intervals());
        }
        notes.addAll(figures.notes());
        if (!zero.isEmpty()) {
            notes.add(
                    "Left out where zero: " + zero.stream().map(Measure::key).collect(Collectors.joining(", ")) + ".");
        }
        if (!stations.isEmpty() && result.points().size() > 1) {
            notes.add("These are the main measures. A single point, and the formats csv and json, give them all.");
        }
        text.append(notes.isEmpty() ? "" : "\n");
        notes.forEach(this::paragraph);
    }

    /** Theory's values for the horizon, in tables like those of the steady state. */
    private void toHorizon() {
        Optional<TransientValue> any = result.points().stream()
                .flatMap(point -> point.measures().stream())
                .flatMap(figure -> figure.transientValue().stream())
                .findFirst();
        if (any.isEmpty()) {
            return;
        }
        String unit = result.timeUnit().isEmpty() ? "" : " " + result.timeUnit();
        text.append('\n');
        paragraph("From an empty start to " + Digits.plain(any.get().horizon()) + unit
                + (any.get().warmup() > 0
                        ? ", measured after " + Digits.plain(any.get().warmup()) + unit
                        : "") + ", by theory");
        List<PointResult> points = result.points().stream()
                .map(point -> new PointResult(
                        point.parameters(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        point.measures().stream()
                                .map(figure -> new MeasureResult(
                                        figure.key(),
                                        Optional.empty(),
                                        figure.transientValue().map(TransientValue::theory),
                                        List.of(),
                                        Optional.empty()))
                                .toList(),
                        List.of()))
                .toList();
        ResultText finite = new ResultText(
                new StudyResult(
                        result.model(),
                        result.name(),
                        result.timeUnit(),
                        result.experiment(),
                        result.seed(),
                        result.confidence(),
                        result.swept(),
                        points),
                style);
        finite.tables();
        text.append(finite.text);
    }

    private String intervals() {
        boolean single = efforts.stream().allMatch(effort -> effort.replications() == 1);
        long completions = efforts.stream().mapToLong(Effort::completions).sum();
        return (single
                        ? "One replication gives no intervals."
                        : "± gives the " + Wording.percent(result.confidence()) + " confidence interval.")
                + " Seed " + result.seed() + ", "
                + efforts.stream().map(Effort::engine).distinct().collect(Collectors.joining(" and ")) + " engine, "
                + Digits.count(completions, "service") + " simulated.";
    }

    /** Says each reason once, however many points and copies share it. */
    private void declined() {
        Map<String, Set<String>> reasons = new LinkedHashMap<>();
        for (PointResult point : result.points()) {
            for (Solution.Declined declined : point.declined()) {
                reasons.computeIfAbsent(declined.method() + ": " + declined.reason(), absent -> new LinkedHashSet<>())
                        .add(declined.node().orElse("Whole network"));
            }
        }
        Map<Set<String>, List<String>> byNodes = new LinkedHashMap<>();
        reasons.forEach((reason, nodes) ->
                byNodes.computeIfAbsent(nodes, absent -> new ArrayList<>()).add(reason));
        if (!byNodes.isEmpty()) {
            text.append('\n').append(style.strong("Methods that do not apply")).append('\n');
        }
        byNodes.forEach((nodes, lines) -> {
            text.append(Text.wrap("  ", "  ", String.join(", ", nodes)));
            lines.forEach(line -> text.append(Text.wrap("    ", "      ", line)));
        });
    }

    private void paragraph(String words) {
        text.append(Text.wrap("", "  ", words));
    }
}
