package org.queuewright.core.distribution;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The time until a Markov chain leaves its phases (Neuts).
 *
 * @param start the probability of starting in each phase
 * @param rates from phase to phase; the diagonal holds minus the whole rate of leaving a phase, and what a row lacks to
 *     sum to zero is the rate of finishing
 */
public record PhaseType(List<Double> start, List<List<Double>> rates) implements Distribution {
    /** The matrices are dense. */
    public static final int MOST_PHASES = 200;

    public PhaseType {
        start = List.copyOf(start);
        rates = RateMatrices.checked("rates", rates, start.size());
        start.forEach(probability -> Require.probability("each of start", probability));
        double total = RateMatrices.sum(start);
        Require.that(Math.abs(total - 1) <= RateMatrices.ROUNDING, "the sum of start", "1", total);
        checkFinishes(rates);
    }

    /** Phases in a row. After each but the last, the next follows with its probability in {@code onward}. */
    public static PhaseType coxian(List<Double> rates, List<Double> onward) {
        Require.that(
                !rates.isEmpty() && rates.size() <= MOST_PHASES,
                "the number of rates",
                "from 1 to " + MOST_PHASES,
                rates.size());
        Require.that(
                onward.size() == rates.size() - 1,
                "the length of continue",
                "one less than that of rates (" + rates.size() + ")",
                onward.size());
        rates.forEach(rate -> Require.positive("each of rates", rate));
        onward.forEach(probability -> Require.probability("each of continue", probability));
        return new PhaseType(
                IntStream.range(0, rates.size())
                        .mapToObj(phase -> phase == 0 ? 1.0 : 0.0)
                        .toList(),
                RateMatrices.build(rates.size(), (from, to) -> {
                    double next = to == from + 1 ? rates.get(from) * onward.get(from) : 0;
                    return to == from ? -rates.get(from) : next;
                }));
    }

    static PhaseType erlang(int phases, double rate) {
        return coxian(Collections.nCopies(phases, rate), Collections.nCopies(phases - 1, 1.0));
    }

    public int phases() {
        return start.size();
    }

    /** The rate of finishing from a phase. */
    public double exitRate(int phase) {
        return exitRate(rates, phase);
    }

    @Override
    public double mean() {
        return timesInPhases(RateMatrices.vector(start)).getL1Norm();
    }

    @Override
    public double variance() {
        RealVector times = timesInPhases(RateMatrices.vector(start));
        return 2 * timesInPhases(times).getL1Norm() - times.getL1Norm() * times.getL1Norm();
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : Math.max(0, 1 - phasesAt(x).getL1Norm());
    }

    @Override
    public double density(double x) {
        if (x < 0) {
            return 0;
        }
        RealVector now = phasesAt(x);
        return IntStream.range(0, phases())
                .mapToDouble(phase -> now.getEntry(phase) * exitRate(phase))
                .sum();
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return Optional.of(this);
    }

    @Override
    public String kendall() {
        return phases() == 1 ? "M" : "PH";
    }

    private RealVector timesInPhases(RealVector entering) {
        return RateMatrices.solveLeft(RateMatrices.matrix(rates).scalarMultiply(-1), entering);
    }

    private RealVector phasesAt(double x) {
        return Double.isInfinite(x)
                ? new ArrayRealVector(phases())
                : RateMatrices.exponential(RateMatrices.matrix(rates), x).preMultiply(RateMatrices.vector(start));
    }

    private static double exitRate(List<List<Double>> rates, int phase) {
        double exit = -RateMatrices.sum(rates.get(phase));
        return Math.abs(exit) <= -1e-14 * rates.get(phase).get(phase) ? 0 : exit;
    }

    private static void checkFinishes(List<List<Double>> rates) {
        for (int phase = 0; phase < rates.size(); phase++) {
            double diagonal = rates.get(phase).get(phase);
            Require.that(
                    diagonal < 0,
                    RateMatrices.entry("rates", phase, phase),
                    "below 0, as minus the rate of leaving the phase",
                    diagonal);
            double exit = exitRate(rates, phase);
            Require.that(exit >= 0, "the sum of row " + (phase + 1) + " of rates", "0 or less", -exit);
        }
        RateMatrices.stranded(rates.size(), (from, to) -> rates.get(from).get(to), phase -> exitRate(rates, phase) > 0)
                .ifPresent(phase -> {
                    throw new IllegalArgumentException("the time never ends from phase " + (phase + 1)
                            + ": it must lead to a phase whose row of rates sums to less than 0");
                });
    }
}
