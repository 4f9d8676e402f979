package org.queuewright.ide.internal.overlay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.queuewright.study.Reading;

/** Numbers in the little room that a diagram has. */
public final class Amounts {
    private static final int DIGITS = 3;

    private Amounts() {}

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "n/a" : "∞";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return value == 0 || Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** With the time unit of a model, which may be "". */
    public static String timed(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }

    static String number(double value) {
        return number(value, DIGITS);
    }

    /** From the least to the greatest, or one number if they read the same. A rough one has a digit less. */
    static String range(List<Reading> readings, double scale) {
        boolean rough = readings.stream().anyMatch(Reading::rough);
        DoubleSummaryStatistics all =
                readings.stream().mapToDouble(Reading::value).summaryStatistics();
        int digits = rough || readings.size() > 1 ? DIGITS - 1 : DIGITS;
        String low = number(all.getMin() * scale, digits);
        String high = number(all.getMax() * scale, digits);
        return (rough ? "≈" : "") + (low.equals(high) ? low : low + "–" + high);
    }
}
