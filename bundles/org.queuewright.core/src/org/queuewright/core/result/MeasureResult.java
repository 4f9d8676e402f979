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
        Optional<Verdict> verdict) {

    public MeasureResult {
        checks = List.copyOf(checks);
    }
}
