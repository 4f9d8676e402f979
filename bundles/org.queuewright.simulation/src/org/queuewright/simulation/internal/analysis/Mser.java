package org.queuewright.simulation.internal.analysis;

/** White's marginal standard error rule on means of five values, MSER-5: where a series stops showing its start. */
final class Mser {
    private static final int BATCH = 5;

    private Mser() {}

    /** How many values to drop so that the mean of the rest has the least standard error; half of them at most. */
    static int truncation(double[] series) {
        int batches = series.length / BATCH;
        double mean = 0;
        double squares = 0;
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int first = batches - 1; first >= 0; first--) {
            double value = 0;
            for (int i = 0; i < BATCH; i++) {
                value += series[first * BATCH + i] / BATCH;
            }
            double kept = batches - first;
            double deviation = value - mean;
            mean += deviation / kept;
            squares += deviation * (value - mean);
            if (first <= batches / 2 && squares / (kept * kept) <= least) {
                least = squares / (kept * kept);
                best = first;
            }
        }
        return best * BATCH;
    }
}
