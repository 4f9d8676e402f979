package org.queuewright.core.result;

import java.util.OptionalLong;

/**
 * How a point was simulated.
 *
 * @param engine the engine's name, such as {@code event}
 * @param completions the services simulated, pilot runs and warm-up included
 * @param warmup the time at the start of each replication that was not measured
 * @param end the time at which each replication ended
 * @param steadyState false for a run to a given horizon; if true, each replication put off both times by a delay of its
 *     own, shorter than the warm-up
 * @param halted the stream number of the replication or pilot run that could not go on; it counts as the last one
 */
public record Effort(
        String engine,
        int replications,
        long completions,
        double warmup,
        double end,
        boolean steadyState,
        OptionalLong halted) {

    /** A run in which no replication halted. */
    public Effort(String engine, int replications, long completions, double warmup, double end, boolean steadyState) {
        this(engine, replications, completions, warmup, end, steadyState, OptionalLong.empty());
    }
}
