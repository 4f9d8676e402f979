package org.queuewright.study.internal.plot;

import java.util.Arrays;

/** Weights of values from zero up, in a fixed number of bins, which double in width when a value lies beyond them. */
final class Bins {
    private static final int COUNT = 512;
    private static final double FINEST = 0x1p-60;

    private final double unit;
    private final double[] weights = new double[COUNT];
    private double width;
    private double atZero;
    private double total;

    /** The unit is the distance between the values that can occur. If it is zero, zeros are kept out of the bins. */
    Bins(double unit) {
        this.unit = unit;
        width = unit > 0 ? unit : FINEST;
    }

    void add(double value, double weight) {
        total += weight;
        atZero += value == 0 ? weight : 0;
        if (value > 0 || unit > 0) {
            double centre = value + unit / 2;
            while (centre / width >= COUNT) {
                for (int bin = 0; bin < COUNT; bin++) {
                    weights[bin] = bin < COUNT / 2 ? weights[2 * bin] + weights[2 * bin + 1] : 0;
                }
                width *= 2;
            }
            weights[(int) (centre / width)] += weight;
        }
    }

    double total() {
        return total;
    }

    double atZero() {
        return atZero;
    }

    double width() {
        return width;
    }

    /** The end of the first bin beyond which no more than this share of the binned weight lies. */
    double reach(double share) {
        double allowed = share * Arrays.stream(weights).sum();
        int bin = COUNT - 1;
        for (double beyond = weights[bin]; bin > 0 && beyond <= allowed; beyond += weights[bin]) {
            bin--;
        }
        return (bin + 1) * width;
    }

    /** The weights of so many bars, whose width must be that of the bins times a power of two. */
    double[] bars(double barWidth, int count) {
        double[] bars = new double[count];
        for (int bin = 0; bin < COUNT && (bin + 0.5) * width / barWidth < count; bin++) {
            bars[(int) ((bin + 0.5) * width / barWidth)] += weights[bin];
        }
        return bars;
    }
}
