package org.queuewright.core.distribution;

import java.util.Optional;
import java.util.OptionalDouble;

/** The time without memory: the gap of a Poisson stream. */
public record Exponential(double rate) implements Distribution {
    public Exponential {
        Require.positive("rate", rate);
    }

    public static Exponential withMean(double mean) {
        return new Exponential(1 / Require.positive("mean", mean));
    }

    @Override
    public double mean() {
        return 1 / rate;
    }

    @Override
    public double variance() {
        return mean() * mean();
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : -Math.expm1(-rate * x);
    }

    @Override
    public double density(double x) {
        return x < 0 ? 0 : rate * Math.exp(-rate * x);
    }

    @Override
    public double quantile(double p) {
        return -Math.log1p(-p) / rate;
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return Optional.of(PhaseType.erlang(1, rate));
    }

    @Override
    public OptionalDouble exponentialRate() {
        return OptionalDouble.of(rate);
    }
}
