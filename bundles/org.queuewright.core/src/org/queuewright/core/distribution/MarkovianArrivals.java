package org.queuewright.core.distribution;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A Markovian arrival process, MAP (Neuts, Lucantoni): successive gaps depend on each other through a hidden phase.
 *
 * @param d0 rates of changing phase without an arrival; the diagonal holds minus the whole rate of events in a phase
 * @param d1 rates of an arrival, from the phase before it to the phase after it
 */
public record MarkovianArrivals(List<List<Double>> d0, List<List<Double>> d1) implements Distribution {
    public MarkovianArrivals {
        d0 = RateMatrices.checked("d0", d0, d0.size());
        d1 = RateMatrices.checked("d1", d1, d0.size());
        for (int phase = 0; phase < d0.size(); phase++) {
            Require.notNegative(
                    RateMatrices.entry("d1", phase, phase), d1.get(phase).get(phase));
            double total = RateMatrices.sum(d0.get(phase)) + RateMatrices.sum(d1.get(phase));
            Require.that(
                    Math.abs(total)
                            <= RateMatrices.ROUNDING * Math.abs(d0.get(phase).get(phase)),
                    "the sum of row " + (phase + 1) + " of d0 and d1 together",
                    "0",
                    total);
        }
        Require.that(d1.stream().anyMatch(row -> RateMatrices.sum(row) > 0), "some rate of arrival must be above 0");
        checkConnected(d0, d1);
        d0 = balanced(d0, d1);
    }

    /**
     * A Markov-modulated Poisson process, MMPP.
     *
     * @param rates of arrival in each phase
     * @param switching rates from phase to phase, with a diagonal of zeros or that of a generator
     */
    public static MarkovianArrivals modulated(List<Double> rates, List<List<Double>> switching) {
        RateMatrices.checked("switching", switching, rates.size());
        rates.forEach(rate -> Require.notNegative("each of rates", rate));
        for (int phase = 0; phase < rates.size(); phase++) {
            double diagonal = switching.get(phase).get(phase);
            Require.that(
                    diagonal == 0
                            || Math.abs(RateMatrices.sum(switching.get(phase))) <= -RateMatrices.ROUNDING * diagonal,
                    RateMatrices.entry("switching", phase, phase),
                    "0, or minus the sum of the rest of its row",
                    diagonal);
        }
        List<List<Double>> arrivals = RateMatrices.build(rates.size(), (from, to) -> from == to ? rates.get(from) : 0);
        return new MarkovianArrivals(balanced(switching, arrivals), arrivals);
    }

    public int phases() {
        return d0.size();
    }

    /** The law of one gap. It starts from the stationary distribution of the phase just after an arrival. */
    public PhaseType marginal() {
        RealMatrix arrivals = RateMatrices.matrix(d1);
        RealMatrix balance = RateMatrices.matrix(d0).add(arrivals);
        // One balance equation is redundant, and gives way to the sum of the probabilities.
        balance.setColumnVector(0, new ArrayRealVector(phases(), 1));
        RealVector unit = new ArrayRealVector(phases());
        unit.setEntry(0, 1);
        RealVector flow =
                arrivals.preMultiply(RateMatrices.solveLeft(balance, unit)).map(Math::abs);
        return new PhaseType(
                DoubleStream.of(flow.mapDivide(flow.getL1Norm()).toArray())
                        .boxed()
                        .toList(),
                d0);
    }

    @Override
    public double mean() {
        return marginal().mean();
    }

    @Override
    public double variance() {
        return marginal().variance();
    }

    @Override
    public double cdf(double x) {
        return marginal().cdf(x);
    }

    @Override
    public double density(double x) {
        return marginal().density(x);
    }

    @Override
    public double quantile(double p) {
        return marginal().quantile(p);
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return renewal() ? Optional.of(marginal()) : Optional.empty();
    }

    /** True when every arrival leads to the same phase, which makes the process forget its past. */
    @Override
    public boolean renewal() {
        return IntStream.range(0, phases())
                        .filter(to -> d1.stream().anyMatch(row -> row.get(to) > 0))
                        .count()
                == 1;
    }

    @Override
    public String kendall() {
        return phases() == 1 ? "M" : "MAP";
    }

    /** Sets the diagonal so that the rows sum to zero without the rounding of typed decimals. */
    private static List<List<Double>> balanced(List<List<Double>> silent, List<List<Double>> arrivals) {
        return RateMatrices.build(
                silent.size(),
                (from, to) -> from != to
                        ? silent.get(from).get(to)
                        : -RateMatrices.sum(arrivals.get(from))
                                - IntStream.range(0, silent.size())
                                        .filter(other -> other != from)
                                        .mapToDouble(silent.get(from)::get)
                                        .sum());
    }

    private static void checkConnected(List<List<Double>> d0, List<List<Double>> d1) {
        RateMatrices.Entries rates =
                (from, to) -> d0.get(from).get(to) + d1.get(from).get(to);
        String rule = "every phase must lead to every other, but phase ";
        RateMatrices.stranded(d0.size(), rates, phase -> phase == 0).ifPresent(phase -> {
            throw new IllegalArgumentException(rule + (phase + 1) + " never leads to phase 1");
        });
        RateMatrices.stranded(d0.size(), (from, to) -> rates.at(to, from), phase -> phase == 0)
                .ifPresent(phase -> {
                    throw new IllegalArgumentException(rule + "1 never leads to phase " + (phase + 1));
                });
    }
}
