package org.queuewright.simulation.internal.event;

import org.queuewright.core.result.Transition;

/** Sends one task down each link. The job's sender stays blocked until every task has got in. */
final class ActiveFork extends ActiveNode {

    ActiveFork(Network network, int index) {
        super(network, index);
    }

    @Override
    Arc receive(int job, int bin, int receipt) {
        network.loops.enterFork(this);
        Arc[] arcs = outlets[jobs.jobClass[job]].arcs;
        network.census.fork(job, arcs.length);
        for (Arc arc : arcs) {
            int task = network.census.createTask(job);
            network.record(Transition.Kind.CREATED, this, task);
            network.traffic.send(task, arc, receipt);
        }
        network.loops.leaveFork();
        return null;
    }
}
