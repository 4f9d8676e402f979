package org.queuewright.simulation.internal;

import org.HdrHistogram.Histogram;

/** Times in clock ticks, kept to three digits, for percentiles. */
public final class TimeHistogram {

    private static final int DIGITS = 3;

    private final Histogram ticks = new Histogram(DIGITS);
    private final double tick;

    public TimeHistogram(double tick) {
        this.tick = tick;
    }

    public void record(long duration) {
        ticks.recordValue(duration);
    }

    public void add(TimeHistogram other) {
        ticks.add(other.ticks);
    }

    public TimeHistogram copy() {
        TimeHistogram copy = new TimeHistogram(tick);
        copy.add(this);
        return copy;
    }

    public void reset() {
        ticks.reset();
    }

    public long count() {
        return ticks.getTotalCount();
    }

    /** The middle of the bucket that holds the percentile. */
    public double percentile(double percent) {
        return ticks.medianEquivalentValue(ticks.getValueAtPercentile(percent)) * tick;
    }

    /** How far {@link #percentile} can be from the percentile of the times themselves. */
    public double resolution(double percent) {
        return ticks.sizeOfEquivalentValueRange(ticks.getValueAtPercentile(percent)) / 2 * tick;
    }
}
