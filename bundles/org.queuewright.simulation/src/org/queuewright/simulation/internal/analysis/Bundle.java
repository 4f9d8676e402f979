package org.queuewright.simulation.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.simulation.internal.Observation;

/**
 * What some consecutive replications measured.
 *
 * @param halt why the replication after the last result could not go on
 */
public record Bundle(List<Result> results, Optional<Diagnosis> halt) {
    /** Of one replication. */
    public record Result(Observation observation, long events, long completions) {}
}
