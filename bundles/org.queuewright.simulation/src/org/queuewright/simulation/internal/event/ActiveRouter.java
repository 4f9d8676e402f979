package org.queuewright.simulation.internal.event;

/** Passes jobs on. It holds none, so a full node behind it blocks whoever sent the job. */
final class ActiveRouter extends ActiveNode {

    ActiveRouter(Network network, int index) {
        super(network, index);
    }

    @Override
    Arc receive(int job, int bin, int receipt) {
        network.loops.pass(this);
        return choose(job);
    }
}
