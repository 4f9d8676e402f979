package org.queuewright.core.distribution;

/** Every value between two bounds is as likely as any other. */
public record Uniform(double min, double max) implements Distribution {
    public Uniform {
        Require.notNegative("min", min);
        Require.that(max > min, "max", "above min (" + Require.show(min) + ")", max);
        Require.positive("max", max);
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double variance() {
        return (max - min) * (max - min) / 12;
    }

    @Override
    public double cdf(double x) {
        return Math.min(1, Math.max(0, (x - min) / (max - min)));
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : 1 / (max - min);
    }

    @Override
    public double quantile(double p) {
        return min + p * (max - min);
    }
}
