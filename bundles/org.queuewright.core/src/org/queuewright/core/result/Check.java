package org.queuewright.core.result;

/**
 * One comparison of a simulated measure with what it should be.
 *
 * @param estimate the interval that was judged, which may come from a run of its own and be at a higher confidence
 * @param atLeast the lower end of what was required: both ends are the exact value for theory, and a bound that an
 *     expectation leaves open is infinite
 * @param reason a sentence for the user on why the verdict is what it is
 */
public record Check(Against against, Verdict verdict, Estimate estimate, double atLeast, double atMost, String reason) {

    /** Where the requirement comes from. */
    public enum Against {
        THEORY,
        EXPECT
    }
}
