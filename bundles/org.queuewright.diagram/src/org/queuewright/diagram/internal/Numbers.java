package org.queuewright.diagram.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in captions. */
public final class Numbers {
    private static final MathContext DIGITS = new MathContext(4);

    private Numbers() {}

    /** Whole numbers in full, others to four digits. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "-∞";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e9) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e9 && Math.abs(value) >= 1e-6
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }
}
