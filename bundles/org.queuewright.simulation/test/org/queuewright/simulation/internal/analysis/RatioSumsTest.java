package org.queuewright.simulation.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RatioSumsTest {
    private final RatioSums sums = new RatioSums();

    @Test
    void poolsAsARatioOfSums() {
        sums.add(1, 1);
        sums.add(2, 2);
        sums.add(0, 0);
        sums.add(9, 3);
        // The ratio is 12 / 6. The residuals x - 2y are -1, -2 and 3, and the mean y is 2.
        assertEquals(3, sums.count());
        assertEquals(2, sums.ratio(), 1e-12);
        assertEquals(14.0 / 2 / 4, sums.variance(2), 1e-12);
        assertEquals(18 / Math.pow(14, 1.5), sums.skewness(), 1e-12);
        assertEquals(1, sums.varied());
    }

    @Test
    void keepsASmallSpreadAroundALargeMean() {
        for (double value : new double[] {4, 7, 13, 16}) {
            sums.add(1e9 + value, 1);
        }
        assertEquals(30, sums.variance(sums.ratio()), 1e-9);
    }

    @Test
    void equalValuesHaveExactlyTheirMeanAndNoVariance() {
        for (int i = 0; i < 30; i++) {
            sums.add(0.1, 1);
        }
        assertEquals(0.1, sums.ratio());
        assertEquals(0, sums.variance(sums.ratio()));
    }

    @Test
    void nothingHasNoRatio() {
        sums.add(0, 0);
        assertEquals(Double.NaN, sums.ratio());
    }
}
