package org.queuewright.simulation.internal.event;

import org.queuewright.core.result.Transition;

/** Where jobs finish. */
final class ActiveSink extends ActiveNode {

    ActiveSink(Network network, int index) {
        super(network, index);
    }

    @Override
    Arc receive(int job, int bin, int receipt) {
        byClass[jobs.jobClass[job]].served++;
        network.record(Transition.Kind.FINISHED, this, job);
        network.census.end(job, Census.Fate.FINISHED);
        return null;
    }
}
