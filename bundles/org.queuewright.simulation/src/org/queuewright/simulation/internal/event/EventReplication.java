package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.time.TimeGrid;
import org.queuewright.simulation.internal.time.TimerTree;

/**
 * The event loop. All that happens at one instant happens in this order:
 *
 * <ol>
 *   <li>Services end, in file order. Their jobs leave, unless they could be blocked.
 *   <li>Senders that were blocked are released where there is room, and then the jobs that could be blocked move on.
 *   <li>The other jobs and the sources' new ones arrive, in the file order of their senders.
 *   <li>Servers choose and preempt, and then jobs whose patience has run out give up.
 * </ol>
 *
 * Whatever that causes at the same instant, such as the end of a service that takes no time, starts another round.
 */
final class EventReplication implements Replication {

    private final Network network;
    private final Readings readings;
    private final TimeGrid grid;
    private long events;
    private long measuredFrom;
    private boolean started;

    EventReplication(Network network, Readings readings) {
        this.network = network;
        this.readings = readings;
        grid = network.grid;
        readings.prepare(network);
    }

    @Override
    public boolean advance(double until, long moreEvents) {
        if (!started) {
            started = true;
            network.open();
            runInstant();
        }
        long end = grid.ticks(until);
        runUntil(Math.min(end, TimeGrid.LAST), events + Math.min(moreEvents, Long.MAX_VALUE - events));
        long next = network.timers.firstTime();
        if (next <= Math.min(end, TimeGrid.LAST)) {
            return false;
        }
        if (next == TimerTree.NEVER && network.deadlocks != null) {
            network.deadlocks.checkAll();
        }
        if (next == TimerTree.NEVER && Double.isInfinite(until)) {
            return true;
        }
        if (end > TimeGrid.LAST) {
            throw Halts.clockRange(grid);
        }
        network.now = Math.max(network.now, end);
        return true;
    }

    private void runUntil(long end, long lastEvent) {
        TimerTree timers = network.timers;
        for (long next = timers.firstTime(); next <= end && events < lastEvent; next = timers.firstTime()) {
            network.now = next;
            runInstant();
        }
    }

    private void runInstant() {
        TimerTree timers = network.timers;
        Traffic traffic = network.traffic;
        long now = network.now;
        do {
            while (timers.firstTime() == now) {
                events++;
                network.expire(timers.firstTimer());
            }
            traffic.move();
            network.settle();
        } while (timers.firstTime() == now || traffic.isPending());
        if (network.deadlocks != null) {
            network.deadlocks.checkSuspects();
        }
    }

    @Override
    public double now() {
        return grid.time(network.now);
    }

    @Override
    public long events() {
        return events;
    }

    @Override
    public long completions() {
        return network.completions;
    }

    @Override
    public double[] presentAreas() {
        network.catchUp();
        return Arrays.stream(network.nodes)
                .mapToDouble(node -> grid.time(node.total.presentAreaSinceStart()))
                .toArray();
    }

    @Override
    public void startMeasuring() {
        // With no warm-up, what happens at time zero counts.
        if (network.now > 0) {
            network.catchUp();
            measuredFrom = network.now;
            network.forEachTally(Tally::restart);
        }
    }

    @Override
    public Observation observe() {
        network.catchUp();
        return readings.take(network, network.now - measuredFrom);
    }

    @Override
    public void finish() {
        if (network.journal != null) {
            network.journal.close();
        }
    }
}
