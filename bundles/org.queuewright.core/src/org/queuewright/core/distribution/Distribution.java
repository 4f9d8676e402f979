package org.queuewright.core.distribution;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The law of a time or a count, which is never negative. For a process whose draws depend on each other, the moments
 * and the distribution function are those of one draw picked at random from a long run.
 */
public interface Distribution {
    /** Always finite. */
    double mean();

    /** May be infinite. */
    double variance();

    /** The probability of a value of at most x. */
    double cdf(double x);

    /** The density at x or, for a distribution with {@link #atoms}, the probability of exactly x. */
    double density(double x);

    /** The letters in Kendall's notation, such as M, D, E3 or G. */
    default String kendall() {
        return exponentialRate().isPresent() ? "M" : "G";
    }

    default double secondMoment() {
        return variance() + mean() * mean();
    }

    /** The coefficient of variation: the standard deviation over the mean. */
    default double cv() {
        return variance() == 0 ? 0 : Math.sqrt(variance()) / mean();
    }

    /** The smallest x whose {@link #cdf} is at least p, for p above 0 and below 1. */
    default double quantile(double p) {
        return Quantiles.invert(this::cdf, p);
    }

    /** An exact representation by independent draws from at most {@link PhaseType#MOST_PHASES} phases. */
    default Optional<PhaseType> phaseType() {
        return Optional.empty();
    }

    /** The rate, if the draws are independent and exponential, however that was spelt. */
    default OptionalDouble exponentialRate() {
        // The first test spares building the matrix of a long Erlang chain.
        boolean memoryless = Math.abs(cv() - 1) < 1e-9
                && phaseType().filter(law -> law.phases() == 1).isPresent();
        return memoryless ? OptionalDouble.of(1 / mean()) : OptionalDouble.empty();
    }

    /** Whether the draws are independent and alike. */
    default boolean renewal() {
        return true;
    }

    /** Exact values of which every draw is a whole multiple of one, in rising order. A continuous law has none. */
    default double[] atoms() {
        return new double[0];
    }
}
