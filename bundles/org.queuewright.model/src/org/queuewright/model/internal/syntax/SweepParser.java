package org.queuewright.model.internal.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.queuewright.model.Limits;

/** Reads the values of a sweep. Ranges are stepped in decimal, so that the third of 0.1, 0.2, ... is 0.3. */
public final class SweepParser {
    private static final Pattern STEP = Pattern.compile("(?i)(?<=[\\s\\p{Z}])step(?![\\p{L}_])");
    /** The decimal digits that a double always keeps; what lies beyond is the noise of a step such as 1/3. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final double SLACK = 1e-9;

    private SweepParser() {}

    public static List<Double> parse(String text, Scope scope) {
        Cursor.refuseDoubtfulComma(text, text.contains("..") || text.strip().matches("0,\\d+"));
        if (text.contains("...") || text.contains("…")) {
            throw new IllegalArgumentException("a range has two dots, as in 1..20");
        }
        List<Double> values = new ArrayList<>();
        for (String item : text.split(",", Limits.SWEEP_POINTS + 1)) {
            requireRoom(values.size() + 1.0);
            int dots = item.indexOf("..");
            if (dots >= 0) {
                addRange(values, item.substring(0, dots), item.substring(dots + 2), scope);
            } else if (item.strip().matches("[\\d.]++[-–:][\\d.:]++")) {
                throw new IllegalArgumentException(
                        Names.quote(item.strip()) + " is not a range; write one as 1..20 or 0.1..0.9 step 0.1");
            } else {
                values.add(evaluate(item, scope));
            }
        }
        return List.copyOf(values);
    }

    private static void addRange(List<Double> values, String from, String rest, Scope scope) {
        String[] parts = STEP.split(rest, 2);
        double first = evaluate(from, scope);
        double last = evaluate(parts[0], scope);
        double step = parts.length > 1 ? evaluate(parts[1], scope) : 1;
        String range = "the range " + Numbers.show(first) + ".." + Numbers.show(last);
        if (!Double.isFinite(first) || !Double.isFinite(last) || !Double.isFinite(step) || step == 0) {
            throw new IllegalArgumentException(range + " needs finite ends and a finite step other than 0");
        }
        BigDecimal start = BigDecimal.valueOf(first);
        BigDecimal stride = BigDecimal.valueOf(step);
        double steps =
                BigDecimal.valueOf(last).subtract(start).divide(stride, DIGITS).doubleValue();
        if (steps < 0) {
            throw new IllegalArgumentException(
                    range + " is empty; swap its ends, or write 'step " + Numbers.show(-step) + "'");
        }
        if (parts.length == 1 && Math.abs(steps - Math.rint(steps)) > SLACK) {
            throw new IllegalArgumentException(range + " needs a step, as in 0.1..0.9 step 0.1");
        }
        double count = Math.floor(steps + SLACK) + 1;
        requireRoom(values.size() + count);
        for (int i = 0; i < count; i++) {
            BigDecimal value = start.add(stride.multiply(BigDecimal.valueOf(i)));
            values.add((stride.precision() > DIGITS.getPrecision() ? value.round(DIGITS) : value).doubleValue());
        }
    }

    private static void requireRoom(double count) {
        if (count > Limits.SWEEP_POINTS) {
            throw new IllegalArgumentException(
                    "the sweep has more values than the limit of " + Numbers.count(Limits.SWEEP_POINTS));
        }
    }

    private static double evaluate(String text, Scope scope) {
        return new ExpressionParser(new Cursor(text), scope).whole();
    }
}
