package org.queuewright.core.scenario;

import java.util.List;

/** A queue in front of one or more groups of servers. */
public record Station(String name, Routing routing, Queue queue, List<ServerGroup> groups) implements Node {

    public Station {
        groups = List.copyOf(groups);
    }

    /** The servers of all groups, or {@link Node#UNLIMITED}. */
    public int servers() {
        return (int) Math.min(
                UNLIMITED, groups.stream().mapToLong(ServerGroup::count).sum());
    }

    /** The most jobs that can be present, or {@link Node#UNLIMITED}. */
    public int room() {
        return (int) Math.min(UNLIMITED, (long) servers() + queue.capacity());
    }
}
