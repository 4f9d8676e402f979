package org.queuewright.simulation.internal.event;

import org.queuewright.simulation.internal.time.TimerTree;

/** The loop for any model. The nodes do the work; it only keeps the order. */
final class GeneralLoop implements EventLoop {

    private final Network network;

    GeneralLoop(Network network) {
        this.network = network;
    }

    @Override
    public void open() {
        network.open();
        runInstant();
    }

    @Override
    public long run(long end, long events) {
        long done = 0;
        while (next() <= end && done < events) {
            network.now = next();
            done += runInstant();
        }
        return done;
    }

    @Override
    public long next() {
        return network.timers.firstTime();
    }

    @Override
    public void catchUp() {
        network.catchUp();
    }

    private long runInstant() {
        TimerTree timers = network.timers;
        Traffic traffic = network.traffic;
        long now = network.now;
        long events = 0;
        do {
            for (; timers.firstTime() == now; events++) {
                network.expire(timers.firstTimer());
            }
            traffic.move();
            network.settle();
        } while (timers.firstTime() == now || traffic.isPending());
        if (network.deadlocks != null) {
            network.deadlocks.checkSuspects();
        }
        return events;
    }
}
