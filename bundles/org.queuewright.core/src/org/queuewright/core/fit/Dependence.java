package org.queuewright.core.fit;

import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Ljung and Box's test of whether values depend on those before them. It is made on ranks, so that a long tail does not
 * upset it.
 *
 * @param correlation of the ranks of neighbours
 * @param chance of correlations this large between independent values
 */
public record Dependence(double correlation, double chance) {
    private static final int MOST_LAGS = 10;
    private static final double PLAIN = 0.001;

    static Dependence of(double[] values, Sample sample) {
        int size = values.length;
        double[] ranks = DoubleStream.of(values)
                .map(value -> ((double) sample.countBelow(value) + sample.countBelow(Math.nextUp(value)) - size) / 2)
                .toArray();
        double squares = products(ranks, 0);
        if (squares == 0) {
            return new Dependence(0, 1);
        }
        int lags = Math.min(MOST_LAGS, size / 5);
        double statistic = IntStream.rangeClosed(1, lags)
                .mapToDouble(lag -> size * (size + 2.0) * Math.pow(products(ranks, lag) / squares, 2) / (size - lag))
                .sum();
        return new Dependence(products(ranks, 1) / squares, regularizedGammaQ(lags / 2.0, statistic / 2));
    }

    public boolean plain() {
        return chance < PLAIN;
    }

    private static double products(double[] ranks, int lag) {
        return IntStream.range(lag, ranks.length)
                .mapToDouble(at -> ranks[at] * ranks[at - lag])
                .sum();
    }
}
