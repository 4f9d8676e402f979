package org.queuewright.core.distribution;

/** A time whose logarithm is normal. The mean and the coefficient of variation are those of the time itself. */
public record Lognormal(double mean, double cv) implements Distribution {
    public Lognormal {
        Require.positive("mean", mean);
        Require.that(cv >= 1e-6 && cv <= 1e6, "cv", "from 0.000001 to 1000000", cv);
    }

    /** The mean of the logarithm. */
    public double mu() {
        return Math.log(mean) - Math.log1p(cv * cv) / 2;
    }

    /** The standard deviation of the logarithm. */
    public double sigma() {
        return Math.sqrt(Math.log1p(cv * cv));
    }

    @Override
    public double variance() {
        return mean * mean * cv * cv;
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : StandardNormal.cdf((Math.log(x) - mu()) / sigma());
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : StandardNormal.density((Math.log(x) - mu()) / sigma()) / (x * sigma());
    }

    @Override
    public double quantile(double p) {
        return Math.exp(mu() + sigma() * StandardNormal.quantile(p));
    }
}
