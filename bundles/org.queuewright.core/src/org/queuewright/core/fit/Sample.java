package org.queuewright.core.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.queuewright.core.distribution.Distribution;

/**
 * Measured values, whatever their order. Where they lie on a grid, as whole seconds do, each stands for all that rounds
 * to it. Otherwise ties and zeros would speak against every continuous distribution.
 */
public final class Sample {
    /** The likelihood is that of the counts in so many cells, so that its cost does not grow with the data. */
    private static final int MOST_CELLS = 200;

    /** Comparing at no more values than this misses at most its inverse of the distance. */
    private static final int MOST_COMPARED = 20_000;

    /** The nearest two values may be so many steps of the grid apart. */
    private static final int MOST_STEPS = 20;

    private final double[] sorted;
    private final double[] distinct;
    private final double mean;
    private final double cv;
    private final double step;
    /** Between the cells, of which the first and the last are open. */
    private final double[] bounds;

    private final int[] below;

    Sample(double[] values) {
        sorted = DoubleStream.of(values).map(value -> value + 0.0).sorted().toArray();
        distinct = IntStream.range(0, size())
                .filter(at -> at == 0 || sorted[at] > sorted[at - 1])
                .mapToDouble(at -> sorted[at])
                .toArray();
        mean = StatUtils.mean(sorted);
        cv = distinct.length == 1
                ? 0
                : Math.sqrt(StatUtils.variance(
                        DoubleStream.of(sorted).map(value -> value / mean).toArray()));
        step = distinct.length < size() || sorted[0] == 0 ? gridStep() : 0;
        int cells = Math.min(MOST_CELLS, size());
        bounds = IntStream.range(0, cells)
                .map(cell -> Arrays.binarySearch(distinct, sorted[(int) ((long) cell * size() / cells)]))
                .flatMap(at -> IntStream.of(at - 1, at).limit(step > 0 ? 2 : 1))
                .filter(at -> at >= 0 && at + 1 < distinct.length)
                .sorted()
                .distinct()
                .mapToDouble(this::boundAfter)
                .toArray();
        below = DoubleStream.of(bounds).mapToInt(this::countBelow).toArray();
    }

    public int size() {
        return sorted.length;
    }

    public double mean() {
        return mean;
    }

    public double cv() {
        return cv;
    }

    /** The smallest value that this share of all are at most; 0 gives the least, and 1 the greatest. */
    public double quantile(double share) {
        return sorted[Math.max(0, (int) Math.ceil(share * size()) - 1)];
    }

    /** What the values seem to be rounded to, or 0. */
    public double step() {
        return step;
    }

    public int countBelow(double x) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int distinctValues() {
        return distinct.length;
    }

    /** @param least the probability that stands in for 0, so that a search can tell bad from worse */
    double logLikelihood(Distribution law, double least) {
        double sum = 0;
        double share = 0;
        for (int cell = 0; cell <= bounds.length; cell++) {
            double upTo = cell < bounds.length ? law.cdf(bounds[cell]) : 1;
            int count = (cell < bounds.length ? below[cell] : size()) - (cell > 0 ? below[cell - 1] : 0);
            sum += count * Math.log(Math.max(upTo - share, least));
            share = upTo;
        }
        return sum;
    }

    /** Kolmogorov and Smirnov's: the largest difference between the two distribution functions. */
    double distance(Distribution law) {
        double distance = 0;
        int stride = 1 + size() / MOST_COMPARED;
        for (int at = 0; at < size(); at += stride) {
            double value = sorted[at];
            double under = (double) countBelow(value) / size() - law.cdf(Math.nextDown(value - step / 2));
            double upTo = (double) countBelow(Math.nextUp(value)) / size() - law.cdf(value + step / 2);
            distance = Math.max(distance, Math.max(Math.abs(under), Math.abs(upTo)));
        }
        return distance;
    }

    /** Halfway to the next value, but never on the grid. */
    private double boundAfter(int at) {
        double gap = distinct[at + 1] - distinct[at];
        return distinct[at] + (step == 0 ? gap / 2 : (Math.floor((Math.rint(gap / step) - 1) / 2) + 0.5) * step);
    }

    private double gridStep() {
        // Values that differ only by the rounding of binary fractions are one point of the grid.
        double nearest = IntStream.range(1, distinct.length)
                .filter(at -> distinct[at] - distinct[at - 1] > 1e-9 * distinct[at])
                .mapToDouble(at -> distinct[at] - distinct[at - 1])
                .min()
                .orElse(0);
        return IntStream.rangeClosed(1, nearest == 0 ? 0 : MOST_STEPS)
                .mapToDouble(parts -> nearest / parts)
                .filter(unit -> DoubleStream.of(distinct)
                        .allMatch(value -> Math.abs(value / unit - Math.rint(value / unit)) < 1e-3))
                .findFirst()
                .orElse(0);
    }
}
