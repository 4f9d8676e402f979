package org.queuewright.core.distribution;

/** A heavy tail: at least scale, and above x with probability (scale / x) ^ shape. */
public record Pareto(double shape, double scale) implements Distribution {
    public Pareto {
        Require.that(shape > 1, "shape", "above 1 for the mean to be finite", shape);
        Require.positive("shape", shape);
        Require.positive("scale", scale);
    }

    @Override
    public double mean() {
        return shape * scale / (shape - 1);
    }

    @Override
    public double variance() {
        return shape <= 2 ? Double.POSITIVE_INFINITY : mean() * mean() / (shape * (shape - 2));
    }

    @Override
    public double cdf(double x) {
        return x <= scale ? 0 : -Math.expm1(shape * Math.log(scale / x));
    }

    @Override
    public double density(double x) {
        return x < scale ? 0 : shape / x * Math.pow(scale / x, shape);
    }

    @Override
    public double quantile(double p) {
        return scale * Math.exp(-Math.log1p(-p) / shape);
    }
}
