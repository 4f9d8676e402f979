package org.queuewright.core.distribution;

import java.util.Optional;

/** The sum of k like exponential phases; the mean is that of the sum. */
public record Erlang(int k, double mean) implements Distribution {
    public Erlang {
        Require.that(k >= 1, "k", "1 or more", k);
        Require.positive("mean", mean);
    }

    @Override
    public double variance() {
        return mean * mean / k;
    }

    @Override
    public double cdf(double x) {
        return Gamma.cdf(k, mean / k, x);
    }

    @Override
    public double density(double x) {
        return Gamma.density(k, mean / k, x);
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return k <= PhaseType.MOST_PHASES ? Optional.of(PhaseType.erlang(k, k / mean)) : Optional.empty();
    }

    @Override
    public String kendall() {
        return k == 1 ? "M" : "E" + k;
    }
}
