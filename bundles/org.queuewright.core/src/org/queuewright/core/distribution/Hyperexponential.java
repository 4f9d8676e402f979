package org.queuewright.core.distribution;

import java.util.List;
import java.util.Optional;

/** A choice between a fast and a slow exponential time with balanced means: each makes up half of the mean. */
public record Hyperexponential(double mean, double cv) implements Distribution {
    public Hyperexponential {
        Require.positive("mean", mean);
        Require.that(cv >= 1, "cv", "1 or more (gamma allows less)", cv);
        Require.that(cv <= 1e6, "cv", "at most 1000000", cv);
    }

    public double slowProbability() {
        // (1 - root) / 2, written so that a large cv loses no digits.
        double squared = cv * cv;
        return 1 / ((squared + 1) * (1 + Math.sqrt((squared - 1) / (squared + 1))));
    }

    public Exponential fast() {
        return new Exponential(2 * (1 - slowProbability()) / mean);
    }

    public Exponential slow() {
        return new Exponential(2 * slowProbability() / mean);
    }

    @Override
    public double variance() {
        return mean * mean * cv * cv;
    }

    @Override
    public double cdf(double x) {
        return (1 - slowProbability()) * fast().cdf(x) + slowProbability() * slow().cdf(x);
    }

    @Override
    public double density(double x) {
        return (1 - slowProbability()) * fast().density(x) + slowProbability() * slow().density(x);
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return cv == 1
                ? fast().phaseType()
                : Optional.of(new PhaseType(
                        List.of(1 - slowProbability(), slowProbability()),
                        List.of(List.of(-fast().rate(), 0.0), List.of(0.0, -slow().rate()))));
    }

    @Override
    public String kendall() {
        return cv == 1 ? "M" : "H2";
    }
}
