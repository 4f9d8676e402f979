package org.queuewright.core.distribution;

import java.util.function.DoubleUnaryOperator;

/** Inverts distribution functions. */
public final class Quantiles {
    private Quantiles() {}

    /**
     * The smallest x of zero or more at which a rising function reaches p. Such doubles are ordered as their bits are,
     * so bisecting the bits needs no bracket and no tolerance, and lands exactly on a jump.
     */
    public static double invert(DoubleUnaryOperator cdf, double p) {
        if (cdf.applyAsDouble(0) >= p) {
            return 0;
        }
        double bound = 1;
        while (cdf.applyAsDouble(bound) < p) {
            bound *= 16;
            if (Double.isInfinite(bound)) {
                return bound;
            }
        }
        long below = 0;
        long above = Double.doubleToLongBits(bound);
        while (above - below > 1) {
            long middle = (below + above) >>> 1;
            if (cdf.applyAsDouble(Double.longBitsToDouble(middle)) >= p) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return Double.longBitsToDouble(above);
    }
}
