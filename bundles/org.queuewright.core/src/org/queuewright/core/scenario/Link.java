package org.queuewright.core.scenario;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A way from one node to another.
 *
 * @param probability empty when the link shares what the others leave
 * @param jobClass the only class that takes the link; empty for all
 * @param becomes the class from here on; empty when it stays
 */
public record Link(
        int from, int to, OptionalDouble probability, OptionalInt jobClass, OptionalInt becomes, Trigger on) {

    /** Which jobs leave by a link. */
    public enum Trigger {
        DONE,
        OVERFLOW,
        ABANDON
    }

    public boolean appliesTo(int candidate, Trigger trigger) {
        return on == trigger && jobClass.orElse(candidate) == candidate;
    }
}
