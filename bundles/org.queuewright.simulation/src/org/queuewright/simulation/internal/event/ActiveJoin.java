package org.queuewright.simulation.internal.event;

import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Join;
import org.queuewright.simulation.internal.job.Jobs;

/** Keeps tasks until their job's quorum or its last task has come, and releases the job in the class it had at the fork. */
final class ActiveJoin extends ActiveNode {

    private final int quorum;

    ActiveJoin(Network network, int index, Join join) {
        super(network, index);
        quorum = join.quorum();
    }

    @Override
    Arc receive(int arrival, int bin, int receipt) {
        network.loops.pass(this);
        Tally tally = byClass[jobs.jobClass[arrival]];
        tally.offered++;
        tally.change(network.now, 1, 0, 0);
        jobs.arrived[arrival] = network.now;
        jobs.node[arrival] = index;
        network.record(Transition.Kind.ADMITTED, this, arrival);
        int job = arrival;
        if (network.census.isTask(arrival)) {
            job = network.census.join(arrival, quorum);
        } else {
            release(arrival);
        }
        if (job != Jobs.NONE) {
            sendOn(job);
        }
        return null;
    }

    void sendOn(int job) {
        byClass[jobs.jobClass[job]].served++;
        network.traffic.enqueue(index, job);
    }

    @Override
    void release(int task) {
        Tally tally = byClass[jobs.jobClass[task]];
        long waited = network.now - jobs.arrived[task];
        tally.change(network.now, -1, 0, 0);
        tally.endVisit(waited, waited);
        network.record(Transition.Kind.DEPARTED, this, task);
    }
}
