package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.report.Style;

/** Turns figures into the columns of a table, and remembers which marks it used so that they can be explained. */
final class Figures {
    private static final int EXACT_DIGITS = 6;

    private final Style style;
    private final boolean horizon;
    private final Set<String> methods = new LinkedHashSet<>();
    private boolean imprecise;
    private boolean approximate;
    private boolean undefined;

    /** With a horizon, theory's values are marked as being for the steady state. */
    Figures(Style style, boolean horizon) {
        this.style = style;
        this.horizon = horizon;
    }

    /** Estimates with their half-widths, and theory's values beside them, under a title and a subtitle. */
    Column column(String title, String subtitle, List<Optional<MeasureResult>> figures) {
        Column estimates = Column.join(
                " ", List.of(Column.decimal(cells(figures, this::mean)), Column.left(cells(figures, this::halfWidth))));
        Column theory = Column.decimal(cells(figures, this::theory));
        List<String> headings = List.of(style.strong(title), style.faint(subtitle));
        if (theory.width() == 0 || estimates.width() == 0) {
            return (theory.width() == 0 ? estimates : theory).under(headings, true);
        }
        return Column.join(
                "  ",
                List.of(
                        estimates.under(headings, true),
                        theory.under(List.of(style.faint("exact"), style.faint(horizon ? "steady" : "")), true)));
    }

    /** What the columns made so far need explained. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!methods.isEmpty()) {
            notes.add("Theory: " + String.join("; ", methods) + "."
                    + (horizon
                            ? " Its values are for the steady state, from which a run that starts empty and ends at"
                                    + " a horizon may differ."
                            : ""));
        }
        if (imprecise) {
            notes.add("* Imprecise: the run ended before this interval was as narrow as was asked.");
        }
        if (approximate) {
            notes.add("~ An approximation, not an exact value.");
        }
        if (undefined) {
            notes.add(Digits.UNDEFINED + ": undefined, as is the mean wait of no jobs.");
        }
        return notes;
    }

    private static List<String> cells(List<Optional<MeasureResult>> figures, Function<MeasureResult, String> cell) {
        return figures.stream().map(figure -> figure.map(cell).orElse("")).toList();
    }

    private String mean(MeasureResult figure) {
        undefined |= figure.estimate().filter(each -> Double.isNaN(each.mean())).isPresent();
        return figure.estimate()
                .map(estimate -> Digits.matching(estimate.mean(), Digits.halfWidth(estimate)))
                .orElse("");
    }

    private String halfWidth(MeasureResult figure) {
        if (figure.estimate().isEmpty()) {
            return "";
        }
        Estimate estimate = figure.estimate().get();
        double halfWidth = Digits.halfWidth(estimate);
        boolean marked = estimate.imprecise() && !Double.isNaN(estimate.mean());
        imprecise |= marked;
        return (halfWidth > 0 ? style.faint("± " + Digits.matching(halfWidth, halfWidth)) : "")
                + (marked ? style.doubtful("*") : "");
    }

    private String theory(MeasureResult figure) {
        if (figure.theory().isEmpty()) {
            return "";
        }
        TheoryValue theory = figure.theory().get();
        methods.add(theory.method());
        approximate |= !theory.exact();
        if (!theory.exact()) {
            return "~" + Digits.significant(theory.value(), 3);
        }
        double value = theory.value();
        double halfWidth = figure.estimate().map(Digits::halfWidth).orElse(0.0);
        if (halfWidth > 0 && value != 0) {
            // However wide the interval, an exact value keeps two digits of its own.
            return Digits.matching(value, Math.max(theory.errorBound(), Math.min(halfWidth, Math.abs(value))));
        }
        return theory.errorBound() > Math.abs(value) * 1e-5
                ? Digits.matching(value, theory.errorBound())
                : Digits.significant(value, figure.estimate().isPresent() ? 4 : EXACT_DIGITS);
    }
}
