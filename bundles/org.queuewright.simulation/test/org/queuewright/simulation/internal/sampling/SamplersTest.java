package org.queuewright.simulation.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Empirical;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Gamma;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.Hyperexponential;
import org.queuewright.core.distribution.Lognormal;
import org.queuewright.core.distribution.MarkovianArrivals;
import org.queuewright.core.distribution.Observations;
import org.queuewright.core.distribution.Pareto;
import org.queuewright.core.distribution.PhaseType;
import org.queuewright.core.distribution.PiecewisePoisson;
import org.queuewright.core.distribution.Trace;
import org.queuewright.core.distribution.Triangular;
import org.queuewright.core.distribution.TruncatedNormal;
import org.queuewright.core.distribution.Uniform;
import org.queuewright.core.distribution.Weibull;

/**
 * Holds every sampler to its distribution function by a chi-square test. There are fewer than 40 tests, each with a
 * false-alarm rate of 1 in 40,000, so correct samplers fail for fewer than 1 seed in 1,000.
 */
class SamplersTest {
    private static final double FALSE_ALARM = 1.0 / 40_000;
    private static final int BINS = 50;
    private static final int DRAWS = 200_000;
    /** Draws of the processes here are as good as independent when they are this far apart. */
    private static final int STRIDE = 50;

    private static final MarkovianArrivals BURSTS =
            MarkovianArrivals.modulated(List.of(4.0, 0.5), List.of(List.of(0.0, 0.6), List.of(0.3, 0.0)));
    private static final PiecewisePoisson TIMETABLE =
            new PiecewisePoisson(List.of(3.0, 0.0, 0.5), List.of(1.0, 0.7, 2.0));

    static Stream<Distribution> distributions() {
        return Stream.of(
                new Exponential(2.5),
                new Uniform(1, 3),
                new Triangular(1, 2, 5),
                new Triangular(0, 0, 1),
                new Erlang(3, 2),
                new Erlang(12, 2),
                new Gamma(2, 0.4),
                new Gamma(2, 2),
                new Hyperexponential(2, 3),
                new Lognormal(2, 1.5),
                new Weibull(0.7, 2),
                new Pareto(1.5, 2),
                new TruncatedNormal(1, 2),
                new Geometric(0.2),
                new Geometric(1e-10),
                PhaseType.coxian(List.of(3.0, 1.0, 0.2), List.of(0.7, 0.1)),
                new PhaseType(List.of(0.3, 0.7), List.of(List.of(-3.0, 3.0), List.of(1.0, -2.0))),
                BURSTS,
                new MarkovianArrivals(
                        List.of(List.of(-5.0, 1.0), List.of(0.0, -1.0)), List.of(List.of(4.0, 0.0), List.of(0.2, 0.8))),
                TIMETABLE,
                new PiecewisePoisson(List.of(0.0, 0.4), List.of(0.5, 0.5)),
                new Empirical(new Observations(3, 0, 1.5, 3, 7)));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void drawsFollowTheDistributionFunction(Distribution law) {
        Sampler sampler = Samplers.of(law, random());
        double[] now = {0};
        DoubleSupplier draws = () -> {
            double gap = 0;
            for (int i = law.renewal() ? 1 : STRIDE; i > 0; i--) {
                gap = sampler.next(now[0]);
                now[0] += gap;
            }
            return gap;
        };
        assertFits(law, draws);
    }

    @Test
    void theHarnessCatchesAnErrorOfThreePercent() {
        Sampler slow = Samplers.of(new Erlang(3, 1.03), random());
        assertTrue(significance(new Erlang(3, 1), () -> slow.next(0)) < FALSE_ALARM);
    }

    @Test
    void aProcessStartsInItsStationaryPhase() {
        UniformRandomProvider random = random();
        Distribution alternating = new MarkovianArrivals(
                List.of(List.of(-5.0, 0.0), List.of(0.0, -1.0)), List.of(List.of(0.0, 5.0), List.of(1.0, 0.0)));
        assertTrue(
                significance(alternating, () -> Samplers.of(alternating, random).next(0), DRAWS / 20) > FALSE_ALARM);
    }

    @Test
    void aProcessKeepsItsPhaseBetweenDraws() {
        // Fast and slow gaps take turns, so two in a row are one of each.
        Sampler sampler = Samplers.of(
                new MarkovianArrivals(
                        List.of(List.of(-5.0, 0.0), List.of(0.0, -1.0)), List.of(List.of(0.0, 5.0), List.of(1.0, 0.0))),
                random());
        assertFits(PhaseType.coxian(List.of(5.0, 1.0), List.of(1.0)), () -> sampler.next(0) + sampler.next(0));
    }

    @Test
    void aTimetableIsPoissonInItsOwnTime() {
        DoubleUnaryOperator expectedBy =
                time -> Math.floor(time / 3.7) * 4 + 3 * Math.min(1, time % 3.7) + 0.5 * Math.max(0, time % 3.7 - 1.7);
        Sampler sampler = Samplers.of(TIMETABLE, random());
        double[] now = {0};
        assertFits(new Exponential(1), () -> {
            double before = expectedBy.applyAsDouble(now[0]);
            now[0] += sampler.next(now[0]);
            return expectedBy.applyAsDouble(now[0]) - before;
        });
    }

    @Test
    void certainValuesComeOutExactly() {
        assertEquals(0.1, Samplers.of(new Constant(0.1), random()).next(0));
        assertEquals(1, Samplers.of(new Geometric(1), random()).next(0));
        Sampler trace = Samplers.of(new Trace(new Observations(3, 1, 2)), random());
        assertArrayEquals(
                new double[] {3, 1, 2, 3, 1},
                DoubleStream.generate(() -> trace.next(0)).limit(5).toArray());
    }

    private static UniformRandomProvider random() {
        return new SplitMix64(1L);
    }

    private static void assertFits(Distribution law, DoubleSupplier draws) {
        double significance = significance(law, draws);
        assertTrue(significance > FALSE_ALARM, "p = " + significance);
    }

    private static double significance(Distribution law, DoubleSupplier draws) {
        return significance(law, draws, DRAWS);
    }

    /** The bins are about equally likely, and each includes its upper edge. */
    private static double significance(Distribution law, DoubleSupplier draws, int count) {
        double[] edges = IntStream.range(1, BINS)
                .mapToDouble(bin -> law.quantile((double) bin / BINS))
                .distinct()
                .filter(edge -> law.cdf(edge) < 1)
                .toArray();
        double[] expected = IntStream.rangeClosed(0, edges.length)
                .mapToDouble(bin ->
                        (bin == edges.length ? 1 : law.cdf(edges[bin])) - (bin == 0 ? 0 : law.cdf(edges[bin - 1])))
                .toArray();
        long[] observed = new long[expected.length];
        for (int draw = 0; draw < count; draw++) {
            int found = Arrays.binarySearch(edges, draws.getAsDouble());
            observed[found >= 0 ? found : -found - 1]++;
        }
        return new ChiSquareTest().chiSquareTest(expected, observed);
    }
}
