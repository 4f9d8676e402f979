package org.queuewright.core.distribution;

/**
 * A normal time that is drawn again until it is positive, which raises its mean above {@code location}.
 *
 * @param location the mean before truncation
 * @param sd the standard deviation before truncation
 */
public record TruncatedNormal(double location, double sd) implements Distribution {
    public TruncatedNormal {
        Require.notNegative("mean", location);
        Require.positive("sd", sd);
    }

    @Override
    public double mean() {
        return location + shift();
    }

    @Override
    public double variance() {
        return sd * sd - shift() * mean();
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : Math.max(0, StandardNormal.cdf((x - location) / sd) - rejected()) / (1 - rejected());
    }

    @Override
    public double density(double x) {
        return x < 0 ? 0 : StandardNormal.density((x - location) / sd) / (sd * (1 - rejected()));
    }

    private double rejected() {
        return StandardNormal.cdf(-location / sd);
    }

    private double shift() {
        return sd * StandardNormal.density(location / sd) / (1 - rejected());
    }
}
