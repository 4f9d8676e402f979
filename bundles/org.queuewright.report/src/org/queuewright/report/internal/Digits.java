package org.queuewright.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.TheoryValue;

/** Numbers as text, the same in every locale. */
public final class Digits {
    /** Stands for a value that is undefined. */
    public static final String UNDEFINED = "n/a";

    private static final int MOST_DECIMALS = 8;
    private static final int MOST_SIGNIFICANT = 7;
    private static final double LARGEST_PLAIN = 1e15;

    private Digits() {}

    /** All the digits, for programs: the text reads back as the same finite value. */
    public static String full(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN
                ? Long.toString((long) value)
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** At most this many significant digits, but all those of the whole part, and no trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return special(value);
        }
        int decimals = Math.max(0, digits - 1 - exponent(value));
        BigDecimal rounded = round(value, decimals).stripTrailingZeros();
        return exponent(value) < -5 || Math.abs(value) >= LARGEST_PLAIN
                ? scientific(rounded.round(new MathContext(digits)).stripTrailingZeros())
                : grouped(rounded);
    }

    /** A value to the decimal place of the second digit of a half-width, beyond which its digits are noise. */
    public static String matching(double value, double halfWidth) {
        if (!Double.isFinite(value) || !Double.isFinite(halfWidth) || halfWidth <= 0) {
            return significant(value, halfWidth == 0 ? MOST_SIGNIFICANT : 4);
        }
        int decimals = Math.max(0, 1 - exponent(new BigDecimal(halfWidth, new MathContext(2)).doubleValue()));
        BigDecimal rounded = round(value, decimals);
        if (Math.abs(value) >= LARGEST_PLAIN) {
            return significant(value, 4);
        }
        return decimals > MOST_DECIMALS && Math.abs(value) < 1e-4 ? scientific(rounded) : grouped(rounded);
    }

    /** The longer arm of an interval, or zero where only rounding errors set its ends apart. */
    public static double halfWidth(Estimate estimate) {
        double longer = Math.max(estimate.high() - estimate.mean(), estimate.mean() - estimate.low());
        return longer < 1e-11 * Math.abs(estimate.mean()) ? 0 : longer;
    }

    public static String mean(Estimate estimate) {
        return matching(estimate.mean(), halfWidth(estimate));
    }

    /** Such as {@code 0.488 to 0.512}, or empty for an estimate without one. */
    public static String interval(Estimate estimate) {
        double halfWidth = halfWidth(estimate);
        return halfWidth > 0 ? matching(estimate.low(), halfWidth) + " to " + matching(estimate.high(), halfWidth) : "";
    }

    /** As many digits as can be trusted, after a tilde for an approximation. */
    public static String theory(TheoryValue theory) {
        if (!theory.exact()) {
            return "~" + significant(theory.value(), 3);
        }
        return theory.errorBound() > Math.abs(theory.value()) * 1e-5
                ? matching(theory.value(), theory.errorBound())
                : significant(theory.value(), 5);
    }

    /** Such as {@code 1 point} or {@code 1,200 points}. */
    public static String count(long number, String noun) {
        return grouped(BigDecimal.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A value that the user chose, or a time on the clock, without the dust of binary fractions. */
    public static String plain(double value) {
        return significant(value, 12).replace(",", "");
    }

    private static String special(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return value == 0 ? "0" : UNDEFINED;
    }

    private static int exponent(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return decimal.precision() - decimal.scale() - 1;
    }

    private static BigDecimal round(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.signum() == 0 ? "0" : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.toPlainString());
        int point = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
        for (int at = point - 3; at > (value.signum() < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
