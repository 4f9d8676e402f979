package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.time.TimeGrid;
import org.queuewright.simulation.internal.time.TimerTree;

/** One replication of the event engine: its horizon, its warm-up and its readings. */
final class EventReplication implements Replication {

    private final Network network;
    private final Readings readings;
    private final TimeGrid grid;
    private final EventLoop loop;
    private long events;

    private boolean started;

    EventReplication(Network network, Readings readings) {
        this.network = network;
        this.readings = readings;
        grid = network.grid;
        readings.prepare(network);
        loop = network.blueprint.firstComeOnly && network.journal == null
                ? new FirstComeLoop(network)
                : new GeneralLoop(network);
    }

    @Override
    public boolean advance(double until, long moreEvents) {
        if (!started) {
            started = true;
            loop.open();
        }
        long end = grid.ticks(until);
        if (end > TimeGrid.LAST && Double.isFinite(until)) {
            throw Halts.clockRange(grid);
        }
        events += loop.run(Math.min(end, TimeGrid.LAST), moreEvents);
        long next = loop.next();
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

    @Override
    public void limitJobs(int most) {
        network.jobs.limitTo(most);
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
        loop.catchUp();
        return Arrays.stream(network.nodes)
                .mapToDouble(node -> grid.time(node.total.presentAreaSinceStart()))
                .toArray();
    }

    @Override
    public void startMeasuring() {
        // With no warm-up, what happens at time zero counts.
        if (network.now > 0) {
            loop.catchUp();
            network.restart();
        }
    }

    @Override
    public Observation observe() {
        loop.catchUp();
        return readings.take(network, network.now - network.measuredFrom);
    }

    @Override
    public void finish() {
        if (network.journal != null) {
            network.journal.close();
        }
    }
}
