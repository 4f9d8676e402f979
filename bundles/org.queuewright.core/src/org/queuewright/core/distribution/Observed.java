package org.queuewright.core.distribution;

/** A distribution that gives each of some measured values equally often. */
public sealed interface Observed extends Distribution permits Empirical, Trace {
    Observations data();

    @Override
    default double mean() {
        return data().mean();
    }

    @Override
    default double variance() {
        return data().variance();
    }

    @Override
    default double cdf(double x) {
        return (double) data().countAtMost(x) / data().size();
    }

    @Override
    default double density(double x) {
        return (double) (data().countAtMost(x) - data().countAtMost(Math.nextDown(x))) / data().size();
    }

    @Override
    default double[] atoms() {
        return data().distinct();
    }
}
