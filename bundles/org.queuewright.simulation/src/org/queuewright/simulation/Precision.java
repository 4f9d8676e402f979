package org.queuewright.simulation;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.Estimate;

/**
 * The goal of narrow intervals for all measures, by the sequential rule of Chow and Robbins. With neither half-width it
 * is the goal of exactly {@code required} replications.
 *
 * @param relative the half-width to reach, as a share of the mean
 * @param absolute the half-width to reach; meeting either of the two is enough
 * @param rareEvents a rare measure holds the run only if it is expected to be precise within so many events
 */
public record Precision(
        int required, double confidence, OptionalDouble relative, OptionalDouble absolute, double rareEvents)
        implements Goal {

    /** With fewer, a variance that is low by chance stops too many runs early. */
    private static final int FEWEST = 20;

    private static final double LEAST_GROWTH = 1.1;
    private static final double MOST_GROWTH = 4;

    /** Each tells of one instant of a replication, and so varies as much in a long one as in a short one. */
    private static final Set<Measure> INCIDENTAL = EnumSet.of(Measure.UNFINISHED, Measure.MAX_WAITING_AT);

    /** Whether the run may go on beyond the required replications. */
    public boolean open() {
        return relative.isPresent() || absolute.isPresent();
    }

    @Override
    public int first() {
        return open() ? Math.max(required, FEWEST) : required;
    }

    @Override
    public Step next(Sample sample) {
        double growth = 1;
        for (int measure = 0; measure < sample.keys().size(); measure++) {
            growth = Math.max(growth, growth(sample, measure));
        }
        if (growth == 1) {
            return Step.DONE;
        }
        double step = Math.min(MOST_GROWTH, Math.max(LEAST_GROWTH, growth));
        return new Step((int) Math.ceil(sample.replications() * step), sample.replications() * growth);
    }

    /** The factor by which the replications should grow for this measure: 1 if it is precise, or is given up. */
    public double growth(Sample sample, int measure) {
        if (!open() || INCIDENTAL.contains(sample.keys().get(measure).measure())) {
            return 1;
        }
        Interval interval = sample.interval(measure, confidence);
        double growth = interval.growthFor(target(interval));
        boolean outOfReach = sample.rare(measure) && growth * sample.work() > rareEvents;
        return outOfReach || Double.isInfinite(growth) ? 1 : growth;
    }

    public Estimate estimate(Sample sample, int measure) {
        Interval interval = sample.interval(measure, confidence);
        return interval.estimate(
                open() && !Double.isNaN(interval.mean()) && !(interval.halfWidth() <= target(interval)));
    }

    private double target(Interval interval) {
        return Math.max(relative.orElse(0) * Math.abs(interval.mean()), absolute.orElse(0));
    }
}
