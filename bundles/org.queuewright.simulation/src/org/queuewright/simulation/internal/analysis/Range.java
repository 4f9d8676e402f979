package org.queuewright.simulation.internal.analysis;

/** The values that a measure can take. */
record Range(double low, double high) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Range ZERO = only(0);
    private static final double ROUNDING = 1e-12;

    static Range only(double value) {
        return new Range(value, value);
    }

    static Range upTo(double high) {
        return new Range(0, high);
    }

    boolean single() {
        return low == high;
    }

    boolean holds(double value) {
        return Math.abs(clip(value) - value) <= ROUNDING * Math.abs(value);
    }

    double clip(double value) {
        return Math.max(low, Math.min(high, value));
    }
}
