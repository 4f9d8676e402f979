package org.queuewright.core.distribution;

/** The number of trials up to and including the first success, each a success with probability p. */
public record Geometric(double p) implements Distribution {
    public Geometric {
        Require.that(p > 0 && p <= 1, "p", "above 0 and at most 1", p);
    }

    @Override
    public double mean() {
        return 1 / p;
    }

    @Override
    public double variance() {
        return (1 - p) / (p * p);
    }

    @Override
    public double cdf(double x) {
        return x < 1 ? 0 : -Math.expm1(Math.floor(x) * Math.log1p(-p));
    }

    @Override
    public double density(double x) {
        return x < 1 || x != Math.rint(x) ? 0 : p * Math.pow(1 - p, x - 1);
    }

    @Override
    public double[] atoms() {
        return new double[] {1};
    }

    @Override
    public String kendall() {
        return "Geo";
    }
}
