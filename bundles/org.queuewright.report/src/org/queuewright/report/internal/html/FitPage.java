package org.queuewright.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.fit.Candidate;
import org.queuewright.core.fit.Fit;
import org.queuewright.report.FitWords;
import org.queuewright.report.plot.Charts;
import org.queuewright.report.plot.FitPlots;

/** The page of a fit. */
public final class FitPage {
    private static final int PLOTTED = 3;

    private FitPage() {}

    /** Returns why there are no plots, if this machine cannot draw. */
    public static Optional<String> write(Fit fit, Writer out) throws IOException {
        Optional<String> obstacle = Charts.obstacle();
        Page page = new Page(out);
        page.begin(FitWords.title(fit));
        page.write(Html.of("p", FitWords.summary(fit)));
        for (String warning : fit.warnings()) {
            page.write(Html.of("p class=\"notice\"", warning));
        }
        page.write(
                Html.of("p", Html.text(FitWords.advice(fit) + " "), Html.of("code", fit.expression())),
                Html.of("h2", "Ranking"),
                ranking(fit),
                Html.note(FitWords.KEY),
                obstacle.map(reason -> Html.of("p class=\"notice\"", "The plots are missing. " + reason))
                        .orElseGet(() -> plots(fit)));
        page.end();
        return obstacle;
    }

    private static Html ranking(Fit fit) {
        Table table = new Table();
        FitWords.COLUMNS.stream().limit(FitWords.TEXT_COLUMNS).forEach(table::words);
        FitWords.COLUMNS.stream().skip(FitWords.TEXT_COLUMNS).forEach(name -> table.numbers(name, ""));
        fit.candidates().forEach(candidate -> table.textRow(FitWords.cells(candidate)));
        return table.html();
    }

    private static Html plots(Fit fit) {
        List<Candidate> shown = fit.candidates().stream().limit(PLOTTED).toList();
        return Html.join(
                Html.of("h2", "Plots"),
                Html.of(
                        "div class=\"plots\"",
                        FitPlots.all(fit, shown).stream().map(Page::figure).toList()));
    }
}
