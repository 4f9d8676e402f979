package org.queuewright.study.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in sentences, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** With six digits at most. */
    public static String plain(double value) {
        return plain(value, 6);
    }

    public static String plain(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }
}
