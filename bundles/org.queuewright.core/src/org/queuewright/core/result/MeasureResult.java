package org.queuewright.core.result;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;

/**
 * All that is known of one figure at one point.
 *
 * @param estimate empty when nothing was simulated
 * @param theory the steady-state value, if theory has one
 * @param verdict empty outside verification; otherwise the worst of the checks, or unchecked with none
 */
public record MeasureResult(
        MeasureKey key,
        Optional<Estimate> estimate,
        Optional<TheoryValue> theory,
        List<Check> checks,
        Optional<Verdict> verdict,
        Optional<TransientValue> transientValue) {

    public MeasureResult {
        checks = List.copyOf(checks);
    }

    /** A figure with no value from theory for a horizon. */
    public MeasureResult(
            MeasureKey key,
            Optional<Estimate> estimate,
            Optional<TheoryValue> theory,
            List<Check> checks,
            Optional<Verdict> verdict) {
        this(key, estimate, theory, checks, verdict, Optional.empty());
    }

    /** A figure of a verification, with the verdict that its checks amount to. */
    public static MeasureResult judged(
            MeasureKey key, Optional<Estimate> estimate, Optional<TheoryValue> theory, List<Check> checks) {
        return new MeasureResult(key, estimate, theory, checks, Optional.of(Check.worst(checks)));
    }

    public MeasureResult with(Optional<TransientValue> other) {
        return new MeasureResult(key, estimate, theory, checks, verdict, other);
    }

    /** The simulated mean, or else theory's value, or NaN. */
    public double value() {
        return estimate.map(Estimate::mean)
                .or(() -> transientValue
                        .map(TransientValue::theory)
                        .or(() -> theory)
                        .map(TheoryValue::value))
                .orElse(Double.NaN);
    }
}
