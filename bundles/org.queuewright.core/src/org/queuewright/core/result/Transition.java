package org.queuewright.core.result;

import java.util.List;

/**
 * One step of a job, for histories and traces.
 *
 * @param job jobs, tasks and products are numbered from 1 in the order of their creation
 * @param jobClass empty for the implicit class
 * @param waiting the jobs waiting at the node after the step
 * @param serving the jobs in service there after the step
 * @param blocked the finished jobs held there after the step
 * @param bins for an SQN node, the parts in each bin after the step; empty for other nodes
 */
public record Transition(
        double time,
        Kind kind,
        String node,
        long job,
        String jobClass,
        int waiting,
        int serving,
        int blocked,
        List<Integer> bins) {

    public Transition {
        bins = List.copyOf(bins);
    }

    /** What happened to the job at the node. */
    public enum Kind {
        CREATED,
        ADMITTED,
        DROPPED,
        OVERFLOWED,
        STARTED,
        PREEMPTED,
        COMPLETED,
        BLOCKED,
        DEPARTED,
        ABANDONED,
        FINISHED
    }
}
