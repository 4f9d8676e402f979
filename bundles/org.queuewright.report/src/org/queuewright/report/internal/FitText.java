package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.queuewright.core.fit.Candidate;
import org.queuewright.core.fit.Fit;
import org.queuewright.core.fit.Sample;
import org.queuewright.report.FitWords;
import org.queuewright.report.Style;

/** A fit as text: the ranking, a histogram against the first in it, and the expression to paste. */
public final class FitText {
    private static final int BAR = 56;
    private static final String GAP = "   ";

    private FitText() {}

    public static String of(Fit fit, Style style) {
        return style.strong(FitWords.title(fit)) + "\n" + Text.wrap("", "", FitWords.summary(fit)) + "\n"
                + ranking(fit, style) + "\n"
                + style.faint(Text.wrap("", "", FitWords.KEY).stripTrailing()) + "\n\n"
                + histogram(fit) + "\n" + FitWords.advice(fit) + "\n  " + style.strong(fit.expression()) + "\n";
    }

    private static String ranking(Fit fit, Style style) {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < FitWords.COLUMNS.size(); index++) {
            int column = index;
            List<String> cells = fit.candidates().stream()
                    .map(candidate -> paint(candidate, column, style)
                            .apply(FitWords.cells(candidate).get(column)))
                    .toList();
            boolean words = column < FitWords.TEXT_COLUMNS;
            columns.add((words ? Column.left(cells) : Column.decimal(cells))
                    .under(List.of(FitWords.COLUMNS.get(column)), !words));
        }
        return Column.join(GAP, columns).text();
    }

    private static Function<String, String> paint(Candidate candidate, int column, Style style) {
        if (column != 1) {
            return Function.identity();
        }
        return switch (candidate.quality()) {
            case GOOD -> style::good;
            case CLOSE -> style::doubtful;
            case POOR -> style::faint;
        };
    }

    private static String histogram(Fit fit) {
        Sample sample = fit.sample();
        Candidate first = fit.candidates().get(0);
        FitBins bins = FitBins.of(sample);
        List<Integer> observed = bins.observed();
        List<Double> expected = bins.expected(first.distribution());
        int rows = bins.count() + (observed.get(bins.count()) > 0 ? 1 : 0);
        double scale = BAR
                / IntStream.range(0, rows)
                        .mapToDouble(bin -> Math.max(observed.get(bin), expected.get(bin)))
                        .max()
                        .orElseThrow();
        List<String> starts = new ArrayList<>();
        List<String> counts = new ArrayList<>();
        List<String> bars = new ArrayList<>();
        int digits = 4 + (int) Math.log10(1 + bins.start() / bins.width());
        for (int bin = 0; bin < rows; bin++) {
            starts.add(Digits.significant(bins.from(bin), digits));
            counts.add(String.format(Locale.ROOT, "%,d", observed.get(bin)));
            StringBuilder bar = new StringBuilder("█".repeat((int) Math.round(observed.get(bin) * scale)));
            int mark = (int) Math.round(expected.get(bin) * scale);
            bar.append(" ".repeat(Math.max(0, mark + 1 - bar.length()))).setCharAt(mark, '|');
            bars.add(bar + (bin == bins.count() ? "  all the rest" : ""));
        }
        return Column.join(
                        GAP,
                        List.of(
                                Column.decimal(starts).under(List.of("From"), true),
                                Column.decimal(counts).under(List.of("Count"), true),
                                Column.left(bars).under(List.of("█ data   | " + first.name()), false)))
                .text();
    }
}
