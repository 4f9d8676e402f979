package org.queuewright.model.internal.bind;

import java.util.function.DoublePredicate;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.syntax.Numbers;

/** The legal values of an attribute, and the words that end "it must be ...". */
record Range(String words, boolean whole, DoublePredicate test) {
    private static final int LARGEST_COUNT = 1_000_000_000;

    static final Range ANY = new Range("a number", false, value -> true);
    static final Range FINITE = new Range("finite", false, Double::isFinite);
    static final Range POSITIVE = new Range("above 0 and finite", false, value -> value > 0 && Double.isFinite(value));
    static final Range NOT_NEGATIVE =
            new Range("0 or more, and finite", false, value -> value >= 0 && Double.isFinite(value));
    /** With room for rounding, as in {@code 1 - 0.9 - 0.1}. */
    static final Range PROBABILITY = new Range("from 0 to 1", false, value -> value > -1e-12 && value < 1 + 1e-12);

    static final Range SHARE = new Range("a share above 0 and below 1", false, value -> value > 0 && value < 1);
    static final Range COUNT = whole(0, LARGEST_COUNT);
    static final Range POSITIVE_COUNT = whole(1, LARGEST_COUNT);
    static final Range POPULATION = whole(0, Limits.POPULATION);
    static final Range BATCH = whole(1, Limits.POPULATION);
    static final Range COPIES = whole(1, Limits.NODES);
    static final Range PLACES = COUNT.orUnlimited();
    static final Range ONE_OR_MORE = POSITIVE_COUNT.orUnlimited();
    static final Range SEED = new Range("a whole number", true, value -> Math.abs(value) < 0x1p53);

    private static Range whole(int least, int most) {
        return new Range(
                "a whole number from " + least + " to " + Numbers.count(most),
                true,
                value -> value >= least && value <= most);
    }

    private Range orUnlimited() {
        return new Range(words + ", or inf", whole, test.or(value -> value == Double.POSITIVE_INFINITY));
    }

    /** Takes away the binary rounding from what is a whole number on paper, such as {@code 0.1 * 30}. */
    double snap(double value) {
        return whole && Math.abs(value - Math.rint(value)) <= 16 * Math.ulp(value) ? Math.rint(value) : value;
    }

    boolean holds(double value) {
        return test.test(value) && (!whole || value == Math.rint(value));
    }
}
