package org.queuewright.core.distribution;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measured values in their order. A class and not a record, to keep a long series compact and its summary at hand. */
public final class Observations implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] values;
    private final double[] sorted;
    private final double mean;
    private final double variance;

    public Observations(double... values) {
        Require.that(values.length > 0, "there must be at least one value");
        // Adding zero turns -0.0 into 0.0.
        this.values = DoubleStream.of(values)
                .map(value -> Require.notNegative("each of values", value) + 0.0)
                .toArray();
        sorted = DoubleStream.of(this.values).sorted().toArray();
        mean = sorted[0] == sorted[size() - 1]
                ? sorted[0]
                : DoubleStream.of(values).sum() / size();
        variance = DoubleStream.of(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / size();
    }

    public static Observations of(List<Double> values) {
        return new Observations(values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    double[] distinct() {
        return IntStream.range(0, size())
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    int countAtMost(double x) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Observations that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return size() + " values of mean " + Require.show(mean);
    }
}
