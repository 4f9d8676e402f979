package org.queuewright.core.result;

import java.util.OptionalDouble;

/**
 * One job's stay at a station or an SQN node.
 *
 * @param jobClass empty for the implicit class
 * @param start when its service first began, if it did
 * @param end when it left, or the end of the run for an unfinished visit
 * @param waited all its time in the queue
 */
public record Visit(
        long job,
        String jobClass,
        String node,
        double arrival,
        OptionalDouble start,
        double end,
        double waited,
        Outcome outcome) {

    /** How the visit ended. */
    public enum Outcome {
        SERVED,
        DROPPED,
        OVERFLOWED,
        ABANDONED,
        UNFINISHED
    }
}
