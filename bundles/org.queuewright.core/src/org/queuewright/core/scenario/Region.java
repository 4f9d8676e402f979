package org.queuewright.core.scenario;

import java.util.List;

/**
 * Limits the jobs in a set of stations and routers. It is a node in that jobs wait at it and it has measures, but no
 * link touches it: a job meets it on any link from outside to a member.
 *
 * @param members the indices of its nodes
 * @param capacity places for all classes together, or {@link Node#UNLIMITED}
 * @param limits for each class of the scenario
 */
public record Region(String name, List<Integer> members, int capacity, List<Limit> limits) implements Node {
    /** What happens to a job that does not fit. */
    public enum Excess {
        DROP,
        /** It waits outside, and does not hold up its sender. */
        WAIT
    }

    /**
     * How a region treats one class.
     *
     * @param capacity the most jobs of the class, or {@link Node#UNLIMITED}
     * @param size the region's places that one job takes
     */
    public record Limit(int capacity, Excess whenFull, int size) {}

    public Region {
        members = List.copyOf(members);
        limits = List.copyOf(limits);
    }

    @Override
    public Routing routing() {
        return Routing.RANDOM;
    }

    /** Whether some limit applies to this class, and has this outcome. */
    public boolean may(Excess outcome, int jobClass) {
        Limit limit = limits.get(jobClass);
        return limit.whenFull() == outcome
                && (limit.capacity() != UNLIMITED || capacity != UNLIMITED && limit.size() > 0);
    }
}
