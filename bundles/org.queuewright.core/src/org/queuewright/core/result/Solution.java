package org.queuewright.core.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;

/** What theory gives for a scenario, and why it gives no more. */
public record Solution(Map<MeasureKey, TheoryValue> values, List<Declined> declined) {

    public Solution {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        declined = List.copyOf(declined);
    }

    /**
     * Why a method does not apply.
     *
     * @param node empty when the reason is about the whole network
     */
    public record Declined(Optional<String> node, String method, String reason) {}
}
