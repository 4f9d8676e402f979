package org.queuewright.simulation;

import org.queuewright.core.measure.MeasureKey;

/**
 * A law on one path: a total that was measured, and the range in which other totals of that path put it.
 *
 * @param key the measure that is this total over {@code time}
 */
public record Balance(Law law, MeasureKey key, double measured, double least, double most, double time) {
    private static final double ROUNDING = 1e-7;

    /** The laws that hold on every path, and so need no statistics. */
    public enum Law {
        CONSERVATION,
        LITTLE
    }

    public boolean holds() {
        double slack = ROUNDING * Math.abs(measured);
        return measured >= least - slack && measured <= most + slack;
    }
}
