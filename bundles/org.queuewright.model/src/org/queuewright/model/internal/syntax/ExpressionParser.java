package org.queuewright.model.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.queuewright.model.Limits;

/** Evaluates a number expression by recursive descent. A power binds tighter than a sign, and to the right. */
public final class ExpressionParser {
    private static final Pattern INFINITY = Pattern.compile("(?i)inf|infinity");
    private static final Pattern NOT_ZERO = Pattern.compile("[0.]*+[1-9]");
    private static final Pattern UNIT = Pattern.compile("(ms|s|sec|seconds?|min|minutes?|h|hours?|d|days?)\\s*$");
    private static final String MINUS = "-−–";

    private final Cursor cursor;
    private final Scope scope;
    private int depth;

    public ExpressionParser(Cursor cursor, Scope scope) {
        this.cursor = cursor;
        this.scope = scope;
    }

    public static boolean isInfinity(String name) {
        return INFINITY.matcher(name).matches();
    }

    /** Reads to the end of the text. */
    public double whole() {
        double value = sum();
        if (!cursor.atEnd()) {
            cursor.refuseDecimalComma();
            if (cursor.sees("%")) {
                throw new IllegalArgumentException("write a share, not a percentage: " + Numbers.show(value / 100));
            }
            if (cursor.take(UNIT) != null) {
                throw new IllegalArgumentException(
                        "write the number without a unit; all times are in the model's timeUnit");
            }
            throw cursor.expected("an operator (+ - * / ^)");
        }
        return value;
    }

    /** Reads to the end of a text that has expressions with commas between them. */
    public List<Double> list() {
        int start = cursor.position();
        List<Double> values = new ArrayList<>();
        do {
            values.add(sum());
        } while (cursor.take(","));

        // Without brackets, nothing shows that 7,5 is meant as a list.
        Cursor.refuseDoubtfulComma(cursor.since(start), values.size() == 2 || cursor.sees(";"));
        if (!cursor.atEnd()) {
            throw cursor.expected("',' or an operator (+ - * / ^)");
        }
        return values;
    }

    /** Reads as far as the expression goes. */
    double sum() {
        double value = product();
        while (cursor.sees("+" + MINUS)) {
            boolean subtract = cursor.take(MINUS);
            if (!subtract) {
                cursor.require("+");
            }
            double term = product();
            value = checked(subtract ? value - term : value + term, value, term);
        }
        // Adding zero turns -0 into 0.
        return value + 0.0;
    }

    private double product() {
        double value = signed();
        while (true) {
            if (cursor.take("*×·")) {
                double factor = signed();
                value = checked(value * factor, value, factor);
            } else if (cursor.take("/÷")) {
                double divisor = signed();
                if (divisor == 0) {
                    throw new IllegalArgumentException("division by zero");
                }
                value = checked(value / divisor, value, divisor);
            } else {
                return value;
            }
        }
    }

    private double signed() {
        if (depth++ > Limits.EXPRESSION_NESTING) {
            throw new IllegalArgumentException(
                    "the expression is nested deeper than the limit of " + Limits.EXPRESSION_NESTING);
        }
        double value;
        if (cursor.take(MINUS)) {
            value = -signed();
        } else if (cursor.take("+")) {
            value = signed();
        } else {
            value = operand();
            if (cursor.take("^")) {
                double exponent = signed();
                value = checked(StrictMath.pow(value, exponent), value, exponent);
            }
        }
        depth--;
        return value;
    }

    private double operand() {
        if (cursor.take("(")) {
            double value = sum();
            cursor.refuseDecimalComma();
            cursor.require(")");
            return value;
        }
        if (cursor.take("∞")) {
            return Double.POSITIVE_INFINITY;
        }
        String number = cursor.take(Cursor.NUMBER);
        if (number != null) {
            double value = Double.parseDouble(number);
            if (Double.isInfinite(value)
                    || value == 0 && NOT_ZERO.matcher(number).lookingAt()) {
                throw new IllegalArgumentException(
                        Names.quote(number) + " is too " + (value == 0 ? "small" : "large") + " a number");
            }
            return value;
        }
        String name = Names.normal(cursor.take(Cursor.NAME));
        if (name.isEmpty()) {
            throw cursor.expected("a number or a parameter");
        }
        if (cursor.sees("(")) {
            throw new IllegalArgumentException("expected a number, but found " + Names.quote(name + "(...)")
                    + "; an expression has only + - * / ^, brackets and parameters");
        }
        return isInfinity(name) ? Double.POSITIVE_INFINITY : scope.value(name);
    }

    private static double checked(double result, double left, double right) {
        boolean overflow = Double.isInfinite(result) && Double.isFinite(left) && Double.isFinite(right);
        if (Double.isNaN(result) || overflow) {
            throw new IllegalArgumentException("the operation on " + Numbers.show(left) + " and " + Numbers.show(right)
                    + (overflow ? " gives too large a number" : " has no value"));
        }
        return result;
    }
}
