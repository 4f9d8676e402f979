package org.queuewright.simulation.internal.event;

import org.queuewright.core.scenario.Node;

/** A node's means since time zero, for routing. Tallies forget the warm-up, which must not change the path. */
final class History {
    private final ActiveNode node;
    private final double[] response;
    private final double[] waiting;
    private final long[] visits;
    private final long[] abandoned;
    private double busy;
    private double serverTicks;

    History(ActiveNode node) {
        this.node = node;
        int classes = node.byClass.length;
        response = new double[classes];
        waiting = new double[classes];
        visits = new long[classes];
        abandoned = new long[classes];
    }

    /** Takes over what the tallies are about to forget. */
    void keep() {
        for (int jobClass = 0; jobClass < visits.length; jobClass++) {
            Tally tally = node.byClass[jobClass];
            response[jobClass] += tally.responseSum;
            waiting[jobClass] += tally.waitingSum;
            visits[jobClass] += tally.visits;
            abandoned[jobClass] += tally.abandoned;
        }
        busy += recentlyBusy();
        serverTicks += node.serverTicks();
    }

    double meanResponse(int jobClass) {
        Tally tally = node.byClass[jobClass];
        return mean(response[jobClass] + tally.responseSum, visits[jobClass] + tally.visits);
    }

    double meanService(int jobClass) {
        Tally tally = node.byClass[jobClass];
        return mean(
                response[jobClass] + tally.responseSum - waiting[jobClass] - tally.waitingSum,
                visits[jobClass] + tally.visits - abandoned[jobClass] - tally.abandoned);
    }

    double utilization() {
        return node.servers() == Node.UNLIMITED ? 0 : mean(busy + recentlyBusy(), serverTicks + node.serverTicks());
    }

    private double recentlyBusy() {
        node.catchUp();
        double ticks = 0;
        for (Tally tally : node.byClass) {
            ticks += tally.servingArea + (double) tally.serving * (node.network.now - tally.changed) - tally.sharedArea;
        }
        return ticks;
    }

    private static double mean(double sum, double count) {
        return count == 0 ? 0 : sum / count;
    }
}
