package org.queuewright.core.distribution;

import java.math.BigDecimal;
import java.math.MathContext;

/** Checks of arguments, with messages for the author of a model. */
final class Require {
    private Require() {}

    static double positive(String name, double value) {
        that(
                value > 0 && Double.isFinite(value),
                name,
                Double.isInfinite(value) ? "finite and above 0" : "above 0",
                value);
        return value;
    }

    static double notNegative(String name, double value) {
        that(
                value >= 0 && Double.isFinite(value),
                name,
                Double.isInfinite(value) ? "finite and 0 or more" : "0 or more",
                value);
        return value;
    }

    static void probability(String name, double value) {
        that(value >= 0 && value <= 1, name, "from 0 to 1", value);
    }

    static void that(boolean holds, String name, String rule, double value) {
        if (!holds) {
            throw new IllegalArgumentException(name + " must be " + rule + ", but is " + show(value));
        }
    }

    static void that(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
    }
}
