package org.queuewright.core.scenario;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.queuewright.core.distribution.Distribution;

/**
 * A way from one node to another.
 *
 * @param probability empty when the link shares what the others leave; from a fork, the chance that it gets its tasks, and empty when it always does
 * @param jobClass the only class that takes the link; empty for all
 * @param becomes the class from here on; empty when it stays
 * @param weight for weighted round robin
 * @param tasks from a fork, how many it gets: a distribution on the whole numbers
 */
public record Link(
        int from,
        int to,
        OptionalDouble probability,
        OptionalInt jobClass,
        OptionalInt becomes,
        Trigger on,
        int weight,
        Distribution tasks) {
    public Link(int from, int to, OptionalDouble probability, OptionalInt jobClass, OptionalInt becomes, Trigger on) {
        this(from, to, probability, jobClass, becomes, on, 1, Source.SINGLY);
    }

    /** Which jobs leave by a link. */
    public enum Trigger {
        DONE,
        OVERFLOW,
        ABANDON
    }

    public boolean appliesTo(int candidate, Trigger trigger) {
        return on == trigger && jobClass.orElse(candidate) == candidate;
    }

    /** Of a link from a fork: whether it can get any other number of tasks than one. */
    public boolean variesTasks() {
        return probability.isPresent() || !tasks.equals(Source.SINGLY);
    }
}
