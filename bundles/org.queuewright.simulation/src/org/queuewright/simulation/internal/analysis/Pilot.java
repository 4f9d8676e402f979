package org.queuewright.simulation.internal.analysis;

import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.Replication;

/** A replication that keeps the mean number present at each node in a fixed number of bins, and doubles its length. */
final class Pilot {
    static final int BINS = 640;

    /** Beyond this many nodes, several share a series. */
    private static final int MOST_SERIES = 256;

    private final long number;
    private final Replication replication;
    private final double[][] series;
    private double[] areas;
    private int filled;

    Pilot(Engine engine, long seed, long number, int nodes, int jobs) {
        this.number = number;
        replication = engine.start(seed, number);
        replication.limitJobs(jobs);
        series = new double[Math.min(nodes, MOST_SERIES)][BINS];
        areas = new double[nodes];
    }

    /**
     * Fills the bins, which must be twice as wide as at the last call.
     *
     * @return for each node, the mean number present in the second half
     */
    double[] extend(double width, BooleanSupplier stopped) {
        if (filled == BINS) {
            filled = BINS / 2;
            for (double[] bins : series) {
                for (int bin = 0; bin < BINS; bin++) {
                    bins[bin] = bin < filled ? (bins[2 * bin] + bins[2 * bin + 1]) / 2 : 0;
                }
            }
        }
        double[] present = new double[areas.length];
        try {
            for (; filled < BINS && Advance.to(replication, (filled + 1) * width, stopped); filled++) {
                double[] reached = replication.presentAreas().clone();
                for (int node = 0; node < areas.length; node++) {
                    double mean = (reached[node] - areas[node]) / width;
                    series[node % series.length][filled] += mean;
                    present[node] += filled < BINS / 2 ? 0 : 2 * mean / BINS;
                }
                areas = reached;
            }
        } catch (Halt halt) {
            throw new Stoppage(halt.diagnosis(), OptionalLong.of(number));
        }
        return present;
    }

    double[][] series() {
        return series;
    }

    long events() {
        return replication.events();
    }

    long completions() {
        return replication.completions();
    }
}
