package org.queuewright.study.internal.baseline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.simulation.Horizon;

/** The stored results of a model, for each case that its experiments study. */
public record Baseline(Map<Case, Map<MeasureKey, Stored>> cases) {
    public static final Baseline EMPTY = new Baseline(Map.of());

    public Baseline {
        cases = Collections.unmodifiableMap(new LinkedHashMap<>(cases));
    }

    /**
     * What was simulated. It names neither the experiment nor the file's own parameter values, so that renaming the
     * first changes nothing, and editing the second is a change of behaviour.
     *
     * @param parameters those that were set or swept
     */
    public record Case(Map<String, Double> parameters, Optional<Horizon> horizon) {}

    /**
     * An estimate with its guarded interval. The mean of an undefined measure is NaN.
     *
     * @param imprecise the interval is too wide for a later run to pass against it
     */
    public record Stored(double mean, double low, double high, boolean imprecise) {}

    /** With the cases of a later baseline in place of these. */
    public Baseline updatedBy(Baseline later) {
        Map<Case, Map<MeasureKey, Stored>> all = new LinkedHashMap<>(cases);
        all.putAll(later.cases);
        return new Baseline(all);
    }
}
