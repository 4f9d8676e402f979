package org.queuewright.core.result;

/**
 * How a point was simulated.
 *
 * @param engine the engine's name, such as {@code event}
 * @param completions the services simulated, pilot runs and warm-up included
 * @param warmup the time at the start of each replication that was not measured
 * @param end the time at which each replication ended
 * @param steadyState false for a run to a given horizon
 */
public record Effort(
        String engine, int replications, long completions, double warmup, double end, boolean steadyState) {}
