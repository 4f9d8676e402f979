package org.queuewright.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.plot.PointDetail;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.HtmlReport;
import org.queuewright.report.Notice;
import org.queuewright.report.Verification;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Series;
import org.queuewright.report.internal.Wording;
import org.queuewright.report.internal.chart.Canvases;
import org.queuewright.report.plot.Charts;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Plots;
import org.queuewright.report.plot.Theme;

/** Writes the page part by part. It is also well-formed XML. */
public final class Page {
    private static final int WIDE = 1080;
    private static final int NARROW = 528;

    /** A diagram with more text than this would be illegible at the width of the page, and scrolls instead. */
    private static final int LARGE_DIAGRAM = 60_000;

    private final Writer out;
    private final Optional<String> obstacle = Charts.obstacle();

    public Page(Writer out) {
        this.out = out;
    }

    /** Returns why there are no plots, if this machine cannot draw. */
    public Optional<String> write(List<HtmlReport.Part> parts, Optional<Verification> verification) throws IOException {
        List<StudyResult> results =
                parts.stream().map(part -> part.data().result()).toList();
        boolean oneModel = results.stream().map(StudyResult::model).distinct().count() == 1;
        String title = verification.isEmpty()
                ? name(results.get(0))
                : "Verification" + (oneModel ? " of " + name(results.get(0)) : "");
        begin(title);
        if (verification.map(Verification::partial).orElse(false)
                || results.stream().anyMatch(StudyResult::cancelled)) {
            write(Html.of("p class=\"notice bad\"", "Partial results: the work was stopped before its end."));
        }
        write(obstacle.map(reason -> Html.of("p class=\"notice\"", "The plots are missing. " + reason))
                .orElse(Html.NONE));
        write(verification.map(Verdicts::overview).orElse(Html.NONE));
        for (int index = 0; index < parts.size(); index++) {
            StudyResult result = results.get(index);
            out.write("<section id=\"part-" + index + "\">");
            if (parts.size() > 1) {
                write(Html.of(
                        "h1 class=\"part\"",
                        name(result)
                                + result.experiment().map(name -> ": " + name).orElse("")));
            }
            part(parts.get(index), index == 0 || !results.get(index - 1).model().equals(result.model()));
            out.write("</section>\n");
        }
        end();
        return obstacle;
    }

    void begin(String title) throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
                """);
        write(Html.of("title", title), Html.of("style", new Html(StyleSheet.text())));
        out.write("</head><body><main>\n");
        write(Html.of("h1", title));
    }

    void end() throws IOException {
        write(Html.of("footer", "Made by Queuewright."));
        out.write("</main></body></html>\n");
    }

    private void part(HtmlReport.Part part, boolean newModel) throws IOException {
        PlotData data = part.data();
        StudyResult result = data.result();
        if (newModel) {
            write(
                    paragraph(data.description()),
                    diagram(part.diagram()),
                    part.diagram().isEmpty() ? Html.NONE : drawnFor(data));
        }
        write(
                Html.of("h2", "Settings"),
                paragraph(data.purpose()),
                Settings.of(data),
                notices(result),
                Verdicts.checks(result));
        List<Plots.Group> groups = obstacle.isEmpty() ? Plots.of(data) : List.of();
        plots(groups.stream().filter(group -> group.role() != Plots.Role.DETAIL).toList());
        write(new MeasureTables(result).html(), declined(result));
        plots(groups.stream().filter(group -> group.role() == Plots.Role.DETAIL).toList());
        for (PointDetail detail : data.details()) {
            String where = result.swept().isEmpty()
                    ? ""
                    : " at " + Wording.parameters(result.points().get(detail.point()), result.swept());
            write(detail.replay()
                    .map(replay -> new PathTables(detail, replay, where).html())
                    .orElse(Html.NONE));
        }
    }

    private void plots(List<Plots.Group> groups) throws IOException {
        for (Plots.Group group : groups) {
            Html figures = Html.of(
                    "div class=\"plots\"",
                    group.plots().stream().map(Page::figure).toList());
            write(
                    group.role() == Plots.Role.REFERENCE
                            ? Html.folded(group.title(), figures)
                            : Html.join(Html.of("h2", group.title()), figures));
        }
    }

    /** The diagram has the values of the file, which options and sweeps replace. */
    private static Html drawnFor(PlotData data) {
        String replaced = data.parameters().entrySet().stream()
                .filter(each -> data.result().points().stream()
                        .anyMatch(point -> point.parameters().get(each.getKey())
                                != each.getValue().value()))
                .map(each ->
                        each.getKey() + " = " + Digits.plain(each.getValue().value()))
                .sorted()
                .collect(Collectors.joining(", "));
        return replaced.isEmpty()
                ? Html.NONE
                : Html.of(
                        "p class=\"note drawn\"",
                        "Drawn for " + replaced + ", as in the file. The settings give the values that were studied.");
    }

    private static Html notices(StudyResult result) {
        String model = result.model()
                + result.experiment().map(name -> ", experiment " + name).orElse("");
        List<Html> all = Notice.of(result).stream()
                .map(notice -> Html.of(
                        notice.diagnosis() ? "p class=\"notice bad\"" : "p class=\"notice\"",
                        Html.of(
                                "strong",
                                (notice.diagnosis() ? "No answer" : "Warning")
                                        + notice.place()
                                                .substring(model.length())
                                                .replaceFirst("^,", " at") + ": "),
                        Html.text(notice.message())))
                .toList();
        int shown = Math.min(all.size(), 4);
        return Html.join(
                Html.join(all.subList(0, shown)),
                shown == all.size()
                        ? Html.NONE
                        : Html.folded(
                                Digits.count(all.size() - shown, "further notice"),
                                Html.join(all.subList(shown, all.size()))));
    }

    private static Html declined(StudyResult result) {
        Table table = new Table().words("Node", "Method", "Why it does not apply");
        result.points().stream()
                .flatMap(point -> point.declined().stream())
                .map(declined -> List.of(
                        declined.node().map(Series::stationOf).orElse("Whole network"),
                        declined.method(),
                        declined.reason()))
                .distinct()
                .forEach(table::textRow);
        Html rows = table.html();
        return rows.equals(Html.NONE) ? rows : Html.folded("Why theory gives no more", rows);
    }

    private static Html diagram(Map<Theme, String> svg) {
        return Html.join(Stream.of(Theme.values())
                .filter(svg::containsKey)
                .map(theme -> Html.of(
                        "div class=\"diagram" + (svg.size() > 1 ? " " + Wording.lowerCase(theme) : "")
                                + (svg.get(theme).length() > LARGE_DIAGRAM ? " large" : "") + "\"",
                        new Html(svg.get(theme))))
                .toList());
    }

    static Html figure(Plot plot) {
        Html svg = new Html(Canvases.svg(plot, Theme.LIGHT, plot.wide() ? WIDE : NARROW, plot.height(), false));
        return Html.of(
                plot.wide() ? "figure class=\"wide\"" : "figure",
                Html.of("h3", plot.title()),
                svg,
                Html.of("figcaption", plot.caption()));
    }

    private static Html paragraph(String text) {
        return text.isBlank() ? Html.NONE : Html.of("p", text);
    }

    private static String name(StudyResult result) {
        return result.name().isEmpty() ? "Unnamed model" : result.name();
    }

    void write(Html... parts) throws IOException {
        out.write(Html.join(parts).markup());
        out.write('\n');
    }
}
