package org.queuewright.core.result;

/**
 * A value that theory gives.
 *
 * @param exact false for an approximation, which never decides a verdict
 * @param errorBound how far a numerical result, such as a truncated chain's, may be off; zero for a closed form
 */
public record TheoryValue(double value, String method, boolean exact, double errorBound) {

    public static TheoryValue exact(double value, String method) {
        return new TheoryValue(value, method, true, 0);
    }

    public static TheoryValue approximate(double value, String method) {
        return new TheoryValue(value, method, false, 0);
    }
}
