package org.queuewright.core.plot;

import java.util.List;

/**
 * How a number or a time is distributed. The first bar starts at zero.
 *
 * @param unit the distance between the values that can occur, or zero if any can
 * @param width of each bar; a multiple of a unit that is not zero
 * @param atZero the share of values that are zero. It is in the first bar only if there is a unit.
 * @param beyond the share of values after the last bar
 */
public record Histogram(double unit, double width, List<Bar> bars, double atZero, double beyond) {
    public Histogram {
        bars = List.copyOf(bars);
    }

    /** A simulated share with its interval, and theory's for the steady state. What is not known is NaN. */
    public record Bar(double share, double low, double high, double exact) {}
}
