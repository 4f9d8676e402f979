package org.queuewright.theory.internal.traffic;

import java.util.OptionalDouble;
import org.queuewright.core.scenario.Link;

/** What a solver knows about the stations that lose jobs. */
public interface Fates {
    /** Knows nothing, so that no flow is counted on beyond such a station. */
    Fates UNKNOWN = (node, jobClass, trigger) -> OptionalDouble.empty();

    /** The exact share of the jobs offered to a node that are served, overflow, or give up. */
    OptionalDouble share(int node, int jobClass, Link.Trigger trigger);
}
