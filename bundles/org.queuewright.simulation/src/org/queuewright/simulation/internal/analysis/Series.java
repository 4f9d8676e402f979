package org.queuewright.simulation.internal.analysis;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** One quantity in several independent runs, as means over the same equal bins of time. */
final class Series {
    /** Standard errors by which a start must stand out. With eight runs chance does that once in 600 times. */
    private static final double SIGNIFICANT = 5;

    private static final double ROUNDING = 1e-9;

    private final double[][] runs;
    private final int bins;

    Series(double[][] runs) {
        this.runs = runs;
        bins = runs[0].length;
    }

    /**
     * The bins that MSER-5 drops from the average of the runs, if the runs agree that those differ from the rest.
     * Without that test, some node of a large network would always seem unsettled by chance.
     */
    int truncation() {
        double[] average = new double[bins];
        Arrays.setAll(average, bin -> mean(bin, bin + 1));
        int dropped = Mser.truncation(average);
        if (dropped == 0) {
            return 0;
        }
        SummaryStatistics gaps = new SummaryStatistics();
        for (double[] run : runs) {
            gaps.addValue(mean(run, 0, dropped) - mean(run, dropped, bins));
        }
        double noise = SIGNIFICANT * Math.sqrt(gaps.getVariance() / runs.length) + ROUNDING * mean(0, bins);
        return Math.abs(gaps.getMean()) > noise ? dropped : 0;
    }

    /**
     * The integrated autocorrelation time of the bins from {@code from} on, by Geyer's initial positive sequence. It is
     * 1 at least, and the sum stops once it passes {@code limit}. Deviations are from the mean of all runs, so runs that
     * stay apart count as a long memory.
     */
    double autocorrelationTime(int from, double limit) {
        double mean = mean(from, bins);
        double variance = covariance(from, mean, 0);
        if (Math.sqrt(variance) <= ROUNDING * mean) {
            return 1;
        }
        double time = -1;
        for (int lag = 0; lag + 1 < bins - from && time <= limit; lag += 2) {
            double pair = (covariance(from, mean, lag) + covariance(from, mean, lag + 1)) / variance;
            if (pair <= 0) {
                break;
            }
            time += 2 * pair;
        }
        return Math.max(1, time);
    }

    /** The mean of all runs over the bins from {@code from} to before {@code to}. */
    double mean(int from, int to) {
        double sum = 0;
        for (double[] run : runs) {
            sum += mean(run, from, to);
        }
        return sum / runs.length;
    }

    private double covariance(int from, double mean, int lag) {
        double sum = 0;
        for (double[] run : runs) {
            for (int bin = from + lag; bin < bins; bin++) {
                sum += (run[bin] - mean) * (run[bin - lag] - mean);
            }
        }
        return sum / (runs.length * (bins - from));
    }

    private static double mean(double[] run, int from, int to) {
        double sum = 0;
        for (int bin = from; bin < to; bin++) {
            sum += run[bin];
        }
        return sum / (to - from);
    }
}
