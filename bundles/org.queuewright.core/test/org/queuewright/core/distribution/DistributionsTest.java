package org.queuewright.core.distribution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionsTest {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10, 0, 1);

    static Stream<Distribution> continuous() {
        return Stream.of(
                new Exponential(2.5),
                new Uniform(1, 3),
                new Triangular(1, 2, 5),
                new Triangular(0, 0, 1),
                new Triangular(0, 1, 1),
                new Erlang(4, 2),
                new Gamma(2, 0.5),
                new Gamma(2, 1.2),
                new Hyperexponential(2, 3),
                new Lognormal(2, 1.5),
                new Weibull(0.8, 2),
                new Weibull(3, 2),
                new Pareto(5, 2),
                new TruncatedNormal(1, 2),
                new TruncatedNormal(0, 1),
                PhaseType.coxian(List.of(3.0, 1.0), List.of(0.7)),
                new PhaseType(List.of(0.3, 0.7), List.of(List.of(-3.0, 3.0), List.of(1.0, -2.0))),
                MarkovianArrivals.modulated(List.of(4.0, 0.0), List.of(List.of(0.0, 0.6), List.of(0.3, -0.3))),
                new PiecewisePoisson(List.of(3.0, 0.0, 0.5), List.of(1.0, 0.5, 2.0)));
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void momentsAreIntegralsOfTheDensity(Distribution law) {
        assertEquals(1, integral(law::density, 0x1p14), 1e-7);
        assertEquals(law.mean(), integral(x -> x * law.density(x), 0x1p14), 1e-6 * law.mean());
        assertEquals(law.secondMoment(), integral(x -> x * x * law.density(x), 0x1p14), 1e-6 * law.secondMoment());
        for (double x : new double[] {0.5, 2, 4}) {
            assertEquals(law.cdf(x), integral(law::density, x), 1e-7);
        }
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void quantilesInvertTheDistributionFunction(Distribution law) {
        for (double p : new double[] {0.001, 0.2, 0.5, 0.9, 0.999999}) {
            assertEquals(p, law.cdf(law.quantile(p)), 1e-11);
        }
    }

    @Test
    void phaseTypesAreExact() {
        for (Distribution law : List.of(
                new Exponential(2),
                new Erlang(5, 3),
                new Gamma(2, 0.5),
                new Hyperexponential(2, 4),
                new Weibull(1, 3))) {
            PhaseType phases = law.phaseType().orElseThrow();
            assertEquals(law.variance(), phases.variance(), 1e-10);
            assertEquals(law.cdf(1.7), phases.cdf(1.7), 1e-12);
        }
        assertEquals(Optional.empty(), new Gamma(1, 0.7071).phaseType());
        assertEquals(OptionalDouble.empty(), new Lognormal(1, 1).exponentialRate());
    }

    @Test
    void discreteMomentsAreSums() {
        for (Distribution law : List.of(
                new Constant(0),
                new Constant(3),
                new Geometric(0.3),
                new Geometric(1),
                new Empirical(new Observations(4, 0, 1, 4)))) {
            assertEquals(
                    law.mean(),
                    IntStream.range(0, 200).mapToDouble(n -> n * law.density(n)).sum(),
                    1e-12);
            assertEquals(
                    law.secondMoment(),
                    IntStream.range(0, 200)
                            .mapToDouble(n -> n * n * law.density(n))
                            .sum(),
                    1e-12);
            assertEquals(law.cdf(2.5), law.density(0) + law.density(1) + law.density(2), 1e-12);
        }
        assertEquals(2, new Geometric(0.3).quantile(0.5));
        assertArrayEquals(new double[] {0, 0.1, 4}, new Trace(new Observations(4, 0, 0.1, 4)).atoms());
    }

    @Test
    void aModulatedStreamHasTheMeanOfItsRates() {
        // A third of the time in the first phase.
        Distribution bursts =
                MarkovianArrivals.modulated(List.of(9.0, 1.5), List.of(List.of(0.0, 0.6), List.of(0.3, 0.0)));
        assertEquals(0.25, bursts.mean(), 1e-14);
        assertFalse(bursts.renewal());
    }

    @Test
    void kendallsLettersFollowTheLaw() {
        assertEquals(
                List.of("M", "M", "D", "E4", "H2", "G", "Geo"),
                Stream.of(
                                new Exponential(1),
                                new Weibull(1, 2),
                                new Constant(1),
                                new Gamma(1, 0.5),
                                new Hyperexponential(1, 2),
                                new Pareto(2, 1),
                                new Geometric(0.5))
                        .map(Distribution::kendall)
                        .toList());
    }

    /** Up to a power of two, in pieces that shrink towards zero and have the kinks of the densities at their ends. */
    private static double integral(DoubleUnaryOperator function, double limit) {
        double sum = 0;
        for (double start = 0x1p-50; start < limit; start *= 2) {
            int pieces = start >= 1 && start < 64 ? 2 * (int) start : 2;
            double width = start / pieces;
            for (int piece = 0; piece < pieces; piece++) {
                double from = start + piece * width;
                sum += width * RULE.integrate(u -> function.applyAsDouble(from + u * width));
            }
        }
        return sum;
    }
}
