package org.queuewright.core.distribution;

import org.apache.commons.math3.distribution.NormalDistribution;

/** The normal distribution with mean 0 and variance 1. */
final class StandardNormal {
    private static final NormalDistribution LAW = new NormalDistribution(null, 0, 1);

    private StandardNormal() {}

    static double cdf(double z) {
        return LAW.cumulativeProbability(z);
    }

    static double density(double z) {
        return LAW.density(z);
    }

    static double quantile(double p) {
        return LAW.inverseCumulativeProbability(p);
    }
}
