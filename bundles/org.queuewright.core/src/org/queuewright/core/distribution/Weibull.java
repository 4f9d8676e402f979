package org.queuewright.core.distribution;

import static org.apache.commons.math3.special.Gamma.logGamma;

import java.util.Optional;

/** A time that exceeds x with probability exp(-(x / scale) ^ shape). */
public record Weibull(double shape, double scale) implements Distribution {
    public Weibull {
        Require.positive("shape", shape);
        Require.that(shape >= 0.02, "shape", "0.02 or more", shape);
        Require.positive("scale", scale);
    }

    @Override
    public double mean() {
        return scale * Math.exp(logGamma(1 + 1 / shape));
    }

    @Override
    public double variance() {
        return mean() * mean() * Math.max(0, Math.expm1(logGamma(1 + 2 / shape) - 2 * logGamma(1 + 1 / shape)));
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : -Math.expm1(-Math.pow(x / scale, shape));
    }

    @Override
    public double density(double x) {
        double survival = x < 0 ? 0 : Math.exp(-Math.pow(x / scale, shape));
        return survival == 0 ? 0 : shape / scale * Math.pow(x / scale, shape - 1) * survival;
    }

    @Override
    public double quantile(double p) {
        return scale * Math.pow(-Math.log1p(-p), 1 / shape);
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return shape == 1 ? Exponential.withMean(scale).phaseType() : Optional.empty();
    }
}
