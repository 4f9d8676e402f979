package org.queuewright.core.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Lognormal;
import org.queuewright.core.fit.Candidate.Quality;

/** Evenly spaced quantiles are a sample without chance, so its distribution must come back. */
class FitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp        | mean           | 2e-6
            erlang     | k, mean        | 3 5
            gamma      | mean, cv       | 5 0.8
            gamma      | mean, cv       | 5 2
            lognormal  | mean, cv       | 300 0.7
            weibull    | shape, scale   | 2 4
            hyperexp   | mean, cv       | 1 2
            pareto     | shape, scale   | 4 2
            normal     | mean, sd       | 5 1
            normal     | mean, sd       | 2 2
            uniform    | min, max       | 1000 1000.5
            triangular | min, mode, max | 1 2 6
            geometric  | p              | 0.3
            """)
    void findsTheFamilyAndItsParameters(String name, String names, String values) {
        Distribution truth = Call.of(
                        name,
                        names,
                        Stream.of(values.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                .distribution();
        Sample sample = new Sample(quantiles(truth, 2000).toArray());
        List<Candidate> candidates = Fit.candidates(sample);
        Candidate best = candidates.get(0);
        assertEquals(List.of(name, Quality.GOOD), List.of(best.name(), best.quality()), candidates::toString);
        assertEquals(truth.cv(), best.distribution().cv(), 0.02 * truth.cv());
        candidates.forEach(
                each -> assertEquals(sample.mean(), each.distribution().mean(), 1e-3 * sample.mean(), each::toString));
    }

    @Test
    void roundingDoesNotSpeakAgainstAFit() {
        // Whole seconds in minutes, of which one in eight is 0.
        Sample sample = new Sample(quantiles(Exponential.withMean(4), 5000)
                .map(seconds -> Math.rint(seconds) / 60)
                .toArray());
        assertEquals(1.0 / 60, sample.step(), 1e-12);
        Candidate best = Fit.candidates(sample).get(0);
        assertEquals(List.of("exp", Quality.GOOD), List.of(best.name(), best.quality()));
    }

    @Test
    void nothingFitsTwoHumps() {
        double[] values = DoubleStream.concat(
                        quantiles(new Lognormal(3, 0.2), 200), quantiles(new Lognormal(10, 0.1), 200))
                .toArray();
        assertTrue(Fit.candidates(new Sample(values)).stream().allMatch(each -> each.quality() == Quality.POOR));
    }

    @Test
    void aFitUnderWhichSomeDataCouldNotOccurIsNeverGood() {
        // No uniform time with this mean gets past twice the mean, though 20 values cannot tell by their distance.
        Sample sample = new Sample(quantiles(new Lognormal(10, 0.8), 20).toArray());
        Candidate uniform = Fit.candidates(sample).stream()
                .filter(each -> "uniform".equals(each.name()))
                .findFirst()
                .orElseThrow();
        assertEquals(Quality.GOOD, Quality.of(uniform.distance(), sample.size(), true));
        assertEquals(Quality.POOR, uniform.quality());
    }

    @Test
    void equalValuesAreAConstant() {
        assertEquals(
                "const(value=0.1)",
                Fit.candidates(new Sample(new double[] {0.1, 0.1, 0.1})).get(0).expression());
    }

    @Test
    void theDistanceIsKolmogorovAndSmirnovs() {
        double[] values = new Random(1).doubles(300, 0, 3).toArray();
        assertEquals(
                new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new ExponentialDistribution(2), values),
                new Sample(values).distance(Exponential.withMean(2)),
                1e-12);
    }

    /** At the stated rate of 1 in 1,000, more than 9 alarms in 2,000 have a chance of 1 in 20,000. */
    @Test
    void independentValuesAreSeldomCalledDependent() {
        Random random = new Random(1);
        long alarms = IntStream.range(0, 2000)
                .filter(trial -> dependence(random.doubles(500).map(u -> 1 / u).toArray())
                        .plain())
                .count();
        assertTrue(alarms <= 9, alarms + " alarms");
    }

    @Test
    void aRushHourIsDependence() {
        Random random = new Random(1);
        double[] gaps = IntStream.range(0, 600)
                .mapToDouble(at -> -Math.log(random.nextDouble()) * (at / 200 == 1 ? 1 : 4))
                .toArray();
        assertTrue(dependence(gaps).plain());
        assertFalse(dependence(new double[20]).plain());
        // The centred ranks alternate between -5 and 5, and 19 of the 20 have a neighbour before them.
        assertEquals(
                -0.95,
                dependence(IntStream.range(0, 20).mapToDouble(at -> at % 2).toArray())
                        .correlation(),
                1e-12);
    }

    @Test
    void oddSamplesAreRankedWithoutFault() {
        Random random = new Random(1);
        double[] odd = {0, 0, 1, 1, 2, 1 + 1e-15, 1 + 1e-9, 1e-12, 1e12, 0.5};
        for (int trial = 0; trial < 40; trial++) {
            int[] kinds = random.ints(2 + random.nextInt(2), 0, odd.length).toArray();
            double[] values = random.ints(10, 0, kinds.length)
                    .mapToDouble(at -> odd[kinds[at]])
                    .toArray();
            for (Candidate each : Fit.candidates(new Sample(values))) {
                assertTrue(each.distance() >= 0 && each.distance() <= 1 && each.bic() >= 0, each::toString);
            }
        }
    }

    private static Dependence dependence(double[] values) {
        return Dependence.of(values, new Sample(values));
    }

    private static DoubleStream quantiles(Distribution law, int count) {
        return IntStream.range(0, count).mapToDouble(at -> law.quantile((at + 0.5) / count));
    }
}
