package org.queuewright.core.distribution;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Poisson arrivals whose rate is constant in each period. The periods start at time zero and repeat in cycles. */
public record PiecewisePoisson(List<Double> rates, List<Double> durations) implements Distribution {
    public PiecewisePoisson {
        rates = List.copyOf(rates);
        durations = List.copyOf(durations);
        Require.that(
                durations.size() == rates.size(),
                "the length of durations",
                "that of rates (" + rates.size() + ")",
                durations.size());
        rates.forEach(rate -> Require.notNegative("each of rates", rate));
        durations.forEach(duration -> Require.positive("each of durations", duration));
        Require.that(rates.stream().anyMatch(rate -> rate > 0), "some rate must be above 0");
    }

    /** The length of one cycle. */
    public double cycle() {
        return RateMatrices.sum(durations);
    }

    /** The mean number of arrivals in one cycle. */
    public double arrivalsPerCycle() {
        return IntStream.range(0, rates.size())
                .mapToDouble(i -> rates.get(i) * durations.get(i))
                .sum();
    }

    @Override
    public double mean() {
        return cycle() / arrivalsPerCycle();
    }

    /** By the inspection paradox: the second moment is twice the mean gap times the mean time to the next arrival. */
    @Override
    public double variance() {
        double toNext = 0;
        for (int i = rates.size() - 1; i >= 0; i--) {
            toNext = timeToNext(i, toNext);
        }
        toNext /= -Math.expm1(-arrivalsPerCycle());
        double integral = 0;
        for (int i = rates.size() - 1; i >= 0; i--) {
            double length = durations.get(i);
            double expected = rates.get(i) * length;
            double within = expected < 1e-5 ? 0.5 - expected / 6 : (1 - meanDecay(expected)) / expected;
            integral += length * (toNext * meanDecay(expected) + length * within);
            toNext = timeToNext(i, toNext);
        }
        return 2 * mean() * integral / cycle() - mean() * mean();
    }

    @Override
    public double cdf(double x) {
        if (x <= 0 || Double.isInfinite(x)) {
            return x <= 0 ? 0 : 1;
        }
        return Math.max(0, 1 - overArrivals(x, rate -> 1));
    }

    @Override
    public double density(double x) {
        return x < 0 || Double.isInfinite(x) ? 0 : overArrivals(x, rate -> rate);
    }

    @Override
    public boolean renewal() {
        return rates.stream().distinct().count() == 1;
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return renewal() ? new Exponential(rates.get(0)).phaseType() : Optional.empty();
    }

    @Override
    public String kendall() {
        return renewal() ? "M" : "M(t)";
    }

    /** The mean time to the next arrival from the start of a period, given that from its end. */
    private double timeToNext(int period, double fromEnd) {
        double expected = rates.get(period) * durations.get(period);
        return durations.get(period) * meanDecay(expected) + Math.exp(-expected) * fromEnd;
    }

    /**
     * The mean, over the arrivals of a cycle, of the chance that none follows within x, times a weight of the rate at
     * the end of x. A window of length x slides over the cycle, in steps within which neither end changes its period.
     */
    private double overArrivals(double x, DoubleUnaryOperator weight) {
        double rest = x % cycle();
        double inWindow = Math.rint((x - rest) / cycle()) * arrivalsPerCycle();
        int front = 0;
        while (front < rates.size() - 1 && rest >= durations.get(front)) {
            inWindow += rates.get(front) * durations.get(front);
            rest -= durations.get(front++);
        }
        inWindow += rates.get(front) * rest;
        double frontLeft = Math.max(0, durations.get(front) - rest);
        double sum = 0;
        for (int back = 0; back < rates.size(); back++) {
            double backLeft = durations.get(back);
            while (backLeft > 0) {
                double step = Math.min(backLeft, frontLeft);
                double change = (rates.get(front) - rates.get(back)) * step;
                double none = Math.exp(-Math.min(inWindow, inWindow + change)) * meanDecay(Math.abs(change));
                sum += rates.get(back) * step * none * weight.applyAsDouble(rates.get(front));
                inWindow += change;
                backLeft -= step;
                frontLeft -= step;
                if (frontLeft == 0) {
                    front = (front + 1) % rates.size();
                    frontLeft = durations.get(front);
                }
            }
        }
        return sum / arrivalsPerCycle();
    }

    /** The mean of exp(-t) for t from 0 to the limit. */
    private static double meanDecay(double limit) {
        return limit == 0 ? 1 : -Math.expm1(-limit) / limit;
    }
}
