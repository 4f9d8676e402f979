package org.queuewright.model.internal.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers in messages. */
public final class Numbers {
    private static final MathContext DIGITS = new MathContext(12);

    private Numbers() {}

    /** As a user would type it, without the noise of binary rounding. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value).replace("Infinity", "inf");
        }
        BigDecimal decimal = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 15 ? decimal.toString() : decimal.toPlainString();
    }

    /** With thousands separated. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
