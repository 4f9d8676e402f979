package org.queuewright.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Wording;

/** How a result was made, so that it can be made again. */
final class Settings {
    private final StudyResult result;
    private final List<Effort> efforts;
    private final List<Html> entries = new ArrayList<>();

    private Settings(StudyResult result) {
        this.result = result;
        efforts = result.points().stream()
                .filter(point -> !point.measures().isEmpty())
                .flatMap(point -> point.effort().stream())
                .toList();
    }

    static Html of(PlotData data) {
        StudyResult result = data.result();
        Settings settings = new Settings(result);
        settings.add("Model", result.model());
        settings.add("Experiment", result.experiment().orElse(""));
        result.points().stream()
                .limit(1)
                .forEach(first -> settings.add(
                        "Parameters",
                        Wording.parameters(
                                first,
                                first.parameters().keySet().stream()
                                        .filter(name -> !result.swept().contains(name))
                                        .toList())));
        result.swept().forEach(name -> settings.add("Sweep", name + " = " + settings.values(name)));
        if (result.points().stream().anyMatch(point -> point.effort().isPresent())) {
            settings.add("Seed", Long.toString(result.seed()));
        }
        if (!settings.efforts.isEmpty()) {
            settings.simulation(data);
        }
        return Html.of("dl", settings.entries);
    }

    private void simulation(PlotData data) {
        String unit = result.timeUnit().isEmpty() ? "" : " " + result.timeUnit();
        add(
                "Run",
                efforts.stream()
                        .map(effort -> effort.steadyState() ? "steady state" : "from an empty start")
                        .distinct()
                        .collect(Collectors.joining(" and ")));
        add("Replications", range(Effort::replications) + (result.points().size() > 1 ? " at each point" : ""));
        add(efforts.get(0).steadyState() ? "Length" : "Horizon", range(Effort::end) + unit);
        add(
                "Warm-up",
                efforts.stream().anyMatch(effort -> effort.warmup() > 0) ? range(Effort::warmup) + unit : "none");
        add("Confidence", Wording.percent(result.confidence()));
        if (!Wording.isJudged(result)) {
            add(
                    "Half-width asked",
                    Stream.concat(
                                    data.precision().stream()
                                            .mapToObj(share -> Wording.percent(share) + " of the mean"),
                                    data.absolute().stream().mapToObj(Digits::plain))
                            .collect(Collectors.joining(" or ")));
        }
        add("Engine", efforts.stream().map(Effort::engine).distinct().collect(Collectors.joining(" and ")));
        add(
                "Services simulated",
                Digits.significant(
                        efforts.stream().mapToLong(Effort::completions).sum(), 1));
    }

    private String values(String parameter) {
        List<String> values = result.points().stream()
                .map(point -> Digits.plain(point.parameters().get(parameter)))
                .distinct()
                .toList();
        return values.size() <= 6
                ? String.join(", ", values)
                : values.get(0) + ", " + values.get(1) + ", … " + values.get(values.size() - 1) + " ("
                        + Digits.count(values.size(), "value") + ")";
    }

    private String range(ToDoubleFunction<Effort> figure) {
        return Wording.range(efforts, figure);
    }

    private void add(String name, String value) {
        if (!value.isEmpty()) {
            entries.add(Html.of("div", Html.of("dt", name), Html.of("dd", value)));
        }
    }
}
