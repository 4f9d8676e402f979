package org.queuewright.theory.internal.chain;

import java.util.stream.IntStream;
import org.queuewright.core.scenario.Join;
import org.queuewright.theory.internal.solver.Findings;

/** A join whose tasks cannot overtake each other, so that it need only count those from each branch. */
final class JoinPlace extends Place {
    /** By inlet: the tasks that a job has there, those that wait here, and those still to come of jobs that have gone on. */
    private final int[] tasks;

    private final Line[] arrived;
    private final Line[] late;
    private final Line jobs;
    private final int quorum;

    JoinPlace(Network network, int node, Join join, int[] tasks) {
        super(network, node);
        this.tasks = tasks;
        int all = IntStream.of(tasks).sum();
        quorum = Math.min(join.quorum(), all);
        arrived = IntStream.of(tasks).mapToObj(each -> network.lineIf(true)).toArray(Line[]::new);
        late = IntStream.of(tasks)
                .mapToObj(each -> network.lineIf(quorum < all))
                .toArray(Line[]::new);
        jobs = network.lineIf(true);
    }

    /** A job has been forked. It counts in the network here, and its tasks do not. */
    void expect() {
        jobs.append(0);
    }

    @Override
    void admit(int inlet, int jobClass) {
        if (late[inlet].size() > 0) {
            late[inlet].take(0);
            return;
        }
        arrived[inlet].append(0);
        int ofOldest = 0;
        for (int branch = 0; branch < tasks.length; branch++) {
            ofOldest += Math.min(tasks[branch], arrived[branch].size());
        }
        if (ofOldest < quorum) {
            return;
        }
        for (int branch = 0; branch < tasks.length; branch++) {
            int surplus = arrived[branch].size() - tasks[branch];
            arrived[branch].set(Math.max(0, surplus));
            late[branch].insert(0, 0, Math.max(0, -surplus));
        }
        jobs.take(0);
        note(Quantity.SERVED, jobClass, 1);
        network.movement().passOn(node, jobClass);
    }

    @Override
    void observe() {
        for (Line branch : arrived) {
            note(Quantity.PRESENT, 0, branch.size());
        }
        network.notes().add(Quantity.PRESENT, Findings.NETWORK, 0, jobs.size());
    }
}
