package org.queuewright.core.distribution;

/** Always the same value. */
public record Constant(double value) implements Distribution {
    public Constant {
        // Adding zero turns -0.0 into 0.0.
        value = Require.notNegative("value", value) + 0.0;
    }

    @Override
    public double mean() {
        return value;
    }

    @Override
    public double variance() {
        return 0;
    }

    @Override
    public double cdf(double x) {
        return x < value ? 0 : 1;
    }

    @Override
    public double density(double x) {
        return x == value ? 1 : 0;
    }

    @Override
    public double quantile(double p) {
        return value;
    }

    @Override
    public double[] atoms() {
        return new double[] {value};
    }

    @Override
    public String kendall() {
        return "D";
    }
}
