package org.queuewright.report;

import java.util.List;
import java.util.Locale;
import org.queuewright.core.fit.Candidate;
import org.queuewright.core.fit.Fit;
import org.queuewright.core.fit.Sample;
import org.queuewright.report.internal.Digits;

/** What the terminal, the page and the workbench all say about a fit. */
public final class FitWords {
    public static final List<String> COLUMNS = List.of("Distribution", "Fit", "Distance", "ΔBIC", "cv");

    /** So many of the columns hold words, and the rest numbers. */
    public static final int TEXT_COLUMNS = 2;

    public static final String KEY = "Distance is the largest difference between the distribution functions of fit and"
            + " data. Within good, close and poor, the order is by ΔBIC: lower is better, and less than 2 is a tie."
            + " It is inf where some of the data could not occur.";

    private FitWords() {}

    public static String title(Fit fit) {
        return fit.source().file()
                + (fit.data().heading().isEmpty()
                        ? ""
                        : ", column " + fit.data().heading());
    }

    public static String summary(Fit fit) {
        Sample sample = fit.sample();
        String unit = fit.data().unit();
        return Digits.count(sample.size(), fit.data().gaps() ? "gap" : "value")
                + (fit.data().gaps() ? " between timestamps" : "") + (unit.isEmpty() ? "" : ", in " + unit)
                + ": mean " + Digits.significant(sample.mean(), 4) + ", cv " + Digits.significant(sample.cv(), 3)
                + ", from " + Digits.significant(sample.quantile(0), 4) + " to "
                + Digits.significant(sample.quantile(1), 4)
                + (sample.step() > 0 ? ", rounded to " + Digits.significant(sample.step(), 3) : "") + ".";
    }

    /** The cells of a row of the ranking. */
    public static List<String> cells(Candidate candidate) {
        return List.of(
                candidate.expression(),
                candidate.quality().key(),
                String.format(Locale.ROOT, "%.3f", candidate.distance()),
                Double.isFinite(candidate.bic()) ? String.format(Locale.ROOT, "%,.1f", candidate.bic()) : "inf",
                Digits.significant(candidate.distribution().cv(), 3));
    }

    /** What leads up to the expression. */
    public static String advice(Fit fit) {
        String unit = fit.data().unit();
        return (fit.best().isPresent()
                        ? "To paste into a model"
                        : "Nothing fits well. To draw from the data in a model")
                + (unit.isEmpty() ? "" : " whose timeUnit is " + unit) + ":";
    }
}
