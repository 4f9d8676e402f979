package org.queuewright.core.scenario;

/**
 * Releases a job when the tasks of its latest fork have arrived. A job that was never forked passes through.
 *
 * @param quorum the tasks that are enough, or {@link Node#UNLIMITED} when all are needed
 */
public record Join(String name, Routing routing, int quorum) implements Node {
    public Join(String name, Routing routing) {
        this(name, routing, UNLIMITED);
    }
}
