package org.queuewright.core.distribution;

/** A density that rises in a straight line from min to mode, and falls in one to max. */
public record Triangular(double min, double mode, double max) implements Distribution {
    public Triangular {
        Require.notNegative("min", min);
        Require.that(max > min, "max", "above min (" + Require.show(min) + ")", max);
        Require.positive("max", max);
        Require.that(
                mode >= min && mode <= max,
                "mode",
                "from min to max (" + Require.show(min) + " to " + Require.show(max) + ")",
                mode);
    }

    @Override
    public double mean() {
        return (min + mode + max) / 3;
    }

    @Override
    public double variance() {
        double width = max - min;
        return (width * width - (mode - min) * (max - mode)) / 18;
    }

    @Override
    public double cdf(double x) {
        if (x <= min || x >= max) {
            return x <= min ? 0 : 1;
        }
        return x < mode ? density(x) * (x - min) / 2 : 1 - density(x) * (max - x) / 2;
    }

    @Override
    public double density(double x) {
        if (x < min || x > max) {
            return 0;
        }
        double peak = 2 / (max - min);
        if (x == mode) {
            return peak;
        }
        return peak * (x < mode ? (x - min) / (mode - min) : (max - x) / (max - mode));
    }

    @Override
    public double quantile(double p) {
        double width = max - min;
        return p * width < mode - min
                ? min + Math.sqrt(p * width * (mode - min))
                : max - Math.sqrt((1 - p) * width * (max - mode));
    }
}
