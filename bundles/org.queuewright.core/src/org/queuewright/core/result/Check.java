package org.queuewright.core.result;

import java.util.List;

/**
 * One comparison of a simulated measure with what it should be.
 *
 * @param estimate the interval that was judged, which may come from a run of its own and be at a higher confidence
 * @param atLeast the lower end of what was required: both ends are the exact or the stored value, and a bound
 *     that an expectation leaves open is infinite
 * @param reason a sentence for the user on why the verdict is what it is
 */
public record Check(Against against, Verdict verdict, Estimate estimate, double atLeast, double atMost, String reason) {

    /** Where the requirement comes from. */
    public enum Against {
        THEORY,
        EXPECT,
        /** An expected value that is itself an estimate, by another tool. The ends are those of that tool's interval. */
        ESTIMATE,
        /** The exact value from an empty start to the experiment's horizon. */
        TRANSIENT,
        /** What other measures of the same run imply, by a law that holds for any model. */
        LAW,
        BASELINE
    }

    /** The worst verdict. A law that holds says nothing of whether a value is right, so it leaves that unchecked. */
    public static Verdict worst(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.against != Against.LAW || check.verdict != Verdict.PASS)
                .map(Check::verdict)
                .reduce(Verdict.UNCHECKED, Verdict::worst);
    }
}
