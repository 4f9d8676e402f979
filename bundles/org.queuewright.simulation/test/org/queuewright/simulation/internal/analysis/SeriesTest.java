package org.queuewright.simulation.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Test
    void mserKeepsAConstantSeries() {
        assertEquals(0, Mser.truncation(series(200, i -> 3)));
    }

    @Test
    void mserDropsAStepToTheNextBatch() {
        assertEquals(40, Mser.truncation(series(200, i -> (i < 37 ? 100 : 0) + i % 2)));
    }

    @Test
    void mserDropsHalfOfATrend() {
        assertEquals(100, Mser.truncation(series(200, i -> i)));
    }

    @Test
    void mserMinimizesTheMarginalStandardError() {
        // Batch means 4, 0, 2, 0, 2, 0: squares over count squared are 13.33/36, 4.8/25, 4/16 and 2.67/9.
        double[] means = {4, 0, 2, 0, 2, 0};
        assertEquals(5, Mser.truncation(series(30, i -> means[i / 5])));
    }

    /** The time is (1 + 0.8) / (1 - 0.8) = 9. Its standard error is near 9 sqrt(4 x 25 / 400,000) = 0.14; five pass. */
    @Test
    void findsTheAutocorrelationTimeOfAnAutoregression() {
        assertEquals(9, new Series(autoregression(50_000, 0.8, 0)).autocorrelationTime(0, 100), 0.7);
    }

    /** A start at 1,000 decays by 0.9 a bin to the noise of the average, 0.8, after 68 bins. */
    @Test
    void truncatesADecayingStart() {
        int dropped = new Series(autoregression(640, 0.9, 1000)).truncation();
        assertTrue(dropped >= 50 && dropped <= 160, "dropped " + dropped);
    }

    @Test
    void ignoresAnEarlyBlipInOneRun() {
        double[][] runs = new double[8][640];
        runs[3][300] = 1;
        assertEquals(305, Mser.truncation(runs[3]));
        assertEquals(0, new Series(runs).truncation());
    }

    @Test
    void runsThatStayApartHaveALongMemory() {
        double[][] runs =
                IntStream.range(0, 8).mapToObj(run -> series(640, i -> run)).toArray(double[][]::new);
        assertTrue(new Series(runs).autocorrelationTime(0, 100) > 100);
    }

    private static double[] series(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    private static double[][] autoregression(int length, double factor, double start) {
        Random random = new Random(1);
        double[][] runs = new double[8][length];
        for (double[] run : runs) {
            Arrays.setAll(run, i -> (i == 0 ? start : factor * run[i - 1]) + random.nextGaussian());
        }
        return runs;
    }
}
