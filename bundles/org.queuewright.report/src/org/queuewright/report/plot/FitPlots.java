package org.queuewright.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.core.fit.Candidate;
import org.queuewright.core.fit.Fit;
import org.queuewright.core.fit.Sample;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.FitBins;
import org.queuewright.report.plot.Layer.Datum;
import org.queuewright.report.plot.Layer.Kind;

/** Data beside the distributions that were fitted to them. */
public final class FitPlots {
    private static final int MOST_QUANTILES = 100;
    private static final int MOST_STRETCHES = 50;

    /** The colour that lines stand out against. */
    private static final int PALE = 5;

    private FitPlots() {}

    public static List<Plot> all(Fit fit, List<Candidate> shown) {
        return shown.isEmpty()
                ? List.of(histogram(fit, shown), order(fit))
                : List.of(histogram(fit, shown), quantiles(fit, shown), order(fit));
    }

    private static Plot histogram(Fit fit, List<Candidate> shown) {
        FitBins bins = FitBins.of(fit.sample());
        List<Integer> observed = bins.observed();
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer(Kind.BARS, "Data", "Data", PALE, bins.width(), counts(bins, observed)));
        for (Candidate candidate : shown) {
            layers.add(Layer.of(
                    Kind.LINE, candidate.name(), layers.size(), counts(bins, bins.expected(candidate.distribution()))));
        }
        int beyond = observed.get(bins.count());
        return Plot.of(
                "Histogram",
                (shown.isEmpty() ? "The measured values." : "Lines give expected counts.")
                        + (beyond == 0 ? "" : " Beyond the last bar: " + Digits.count(beyond, "value") + "."),
                new Plot.Axis(label(fit, fit.data().gaps() ? "Gap" : "Value"), false),
                new Plot.Axis("Count", true),
                layers);
    }

    /** Shows the tail, which a histogram hides and a queue feels. */
    private static Plot quantiles(Fit fit, List<Candidate> shown) {
        Sample sample = fit.sample();
        int points = Math.min(MOST_QUANTILES, sample.size());
        List<Double> shares =
                IntStream.range(0, points).mapToObj(at -> (at + 0.5) / points).toList();
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.of(
                Kind.THEORY,
                "Perfect fit",
                Theme.NEUTRAL,
                shares.stream()
                        .map(sample::quantile)
                        .map(value -> Datum.of(value, value))
                        .toList()));
        for (Candidate candidate : shown) {
            layers.add(Layer.of(
                    Kind.POINTS,
                    candidate.name(),
                    layers.size(),
                    shares.stream()
                            .map(share -> Datum.of(
                                    sample.quantile(share),
                                    candidate.distribution().quantile(share)))
                            .toList()));
        }
        return Plot.of(
                "Quantiles",
                "Points below the line at the right mean that the fit has too short a tail.",
                new Plot.Axis(label(fit, "Data"), false),
                new Plot.Axis(label(fit, "Fit"), false),
                layers);
    }

    /** Shows rush hours and drift, which no distribution of independent draws has. */
    private static Plot order(Fit fit) {
        double[] values = fit.data().values();
        int stretches = Math.min(MOST_STRETCHES, values.length);
        List<Datum> means = IntStream.range(0, stretches)
                .mapToObj(stretch -> {
                    int from = stretch * values.length / stretches;
                    int to = (stretch + 1) * values.length / stretches;
                    return Datum.of(
                            (from + to + 1) / 2.0,
                            IntStream.range(from, to)
                                    .mapToDouble(at -> values[at])
                                    .average()
                                    .orElseThrow());
                })
                .toList();
        return Plot.of(
                "In their order",
                "The means of " + stretches
                        + " stretches. Independent values scatter about the line without a pattern.",
                new Plot.Axis("Place in the data", true),
                new Plot.Axis(label(fit, "Mean"), false),
                List.of(
                        Layer.of(Kind.POINTS, "Stretch", 0, means),
                        Layer.of(
                                Kind.LEVEL,
                                "All",
                                Theme.NEUTRAL,
                                List.of(Datum.of(0, fit.sample().mean())))));
    }

    private static List<Datum> counts(FitBins bins, List<? extends Number> counts) {
        return IntStream.range(0, bins.count())
                .mapToObj(bin -> Datum.of(bins.middle(bin), counts.get(bin).doubleValue()))
                .toList();
    }

    private static String label(Fit fit, String name) {
        return name + (fit.data().unit().isEmpty() ? "" : " (" + fit.data().unit() + ")");
    }
}
