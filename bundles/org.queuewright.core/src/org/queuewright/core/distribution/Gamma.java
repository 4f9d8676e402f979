package org.queuewright.core.distribution;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaP;

import java.util.Optional;

/** The gamma distribution, by its mean and coefficient of variation. */
public record Gamma(double mean, double cv) implements Distribution {
    public Gamma {
        Require.positive("mean", mean);
        Require.that(cv >= 1e-6 && cv <= 1e6, "cv", "from 0.000001 to 1000000", cv);
    }

    public double shape() {
        return 1 / (cv * cv);
    }

    public double scale() {
        return mean * cv * cv;
    }

    @Override
    public double variance() {
        return mean * scale();
    }

    @Override
    public double cdf(double x) {
        return cdf(shape(), scale(), x);
    }

    @Override
    public double density(double x) {
        return density(shape(), scale(), x);
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return asErlang().flatMap(Erlang::phaseType);
    }

    @Override
    public String kendall() {
        return asErlang().map(Erlang::kendall).orElse("G");
    }

    private Optional<Erlang> asErlang() {
        int k = (int) Math.rint(shape());
        return Math.abs(shape() - k) < 1e-14 * k ? Optional.of(new Erlang(k, mean)) : Optional.empty();
    }

    static double cdf(double shape, double scale, double x) {
        if (x <= 0) {
            return 0;
        }
        return x / scale > 1e100 ? 1 : regularizedGammaP(shape, x / scale);
    }

    static double density(double shape, double scale, double x) {
        if (x <= 0) {
            return x < 0 ? 0 : Math.pow(0, shape - 1) / scale;
        }
        return Math.exp((shape - 1) * Math.log(x / scale) - x / scale - logGamma(shape)) / scale;
    }
}
