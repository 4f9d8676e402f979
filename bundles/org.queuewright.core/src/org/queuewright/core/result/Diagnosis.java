package org.queuewright.core.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Why a run has no answer.
 *
 * @param message a whole sentence for the user, with the time and the nodes
 * @param nodes the nodes concerned; those of a cycle are in its order
 * @param time the model time at which it was found, if simulation found it
 */
public record Diagnosis(Kind kind, String message, List<String> nodes, OptionalDouble time) {

    public Diagnosis {
        nodes = List.copyOf(nodes);
    }

    /** The cause. */
    public enum Kind {
        DEADLOCK,
        ZERO_TIME_LOOP,
        UNSTABLE,
        /** A stated limit, such as the number of jobs present or the range of the clock. */
        LIMIT
    }
}
