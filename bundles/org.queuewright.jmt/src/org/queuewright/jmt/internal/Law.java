package org.queuewright.jmt.internal;

import java.util.function.UnaryOperator;
import org.queuewright.model.internal.syntax.Numbers;

/**
 * A distribution in our spelling.
 *
 * @param mean as JMT counts it; NaN where JMT cannot set it
 * @param rescaled from an expression for another mean to the distribution with that mean and the same cv
 */
record Law(String text, double mean, UnaryOperator<String> rescaled) {
    static final Law ZERO = fixed("const(value=0)");

    static Law fixed(String text) {
        return new Law(text, Double.NaN, other -> text);
    }

    static Law of(double mean, UnaryOperator<String> rescaled) {
        return new Law(rescaled.apply(Numbers.show(mean)), mean, rescaled);
    }

    boolean scalable() {
        return mean > 0;
    }
}
