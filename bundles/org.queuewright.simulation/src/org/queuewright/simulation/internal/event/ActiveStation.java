package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.simulation.internal.time.TimeGrid;

/** A station, whatever its discipline. */
abstract class ActiveStation extends ServiceNode {
    /** Changes only with shifts. */
    int room;

    final Station station;
    /** For each group of servers. */
    final ServiceTimes[] times;
    /** Null unless the speed depends on load. */
    final double[] speeds;

    private final int servers;

    ActiveStation(Network network, int index, Station station) {
        super(network, index, 1);
        this.station = station;
        room = station.room();
        servers = station.servers();
        times = new ServiceTimes[station.groups().size()];
        Arrays.setAll(times, group -> new ServiceTimes(this, station.groups().get(group), group));
        speeds = station.speeds().isEmpty()
                ? null
                : station.speeds().stream().mapToDouble(Double::doubleValue).toArray();
        Queue queue = station.queue();
        balking = queue.balking().isEmpty() ? null : new Balking(this, queue.balking());
        if (canBlock && queue.mayApply(WhenFull.DROP)) {
            dropsInstead = new BitSet();
            IntStream.range(0, byClass.length)
                    .filter(jobClass -> queue.rulesFor(jobClass).whenFull() == WhenFull.DROP)
                    .forEach(dropsInstead::set);
        }
    }

    @Override
    final boolean hasRoom(int bin) {
        return total.present() < room;
    }

    @Override
    final double servers() {
        return servers;
    }

    /** Groups that differ count as so many like servers of the same rate together. */
    @Override
    final double expectedResponse(int jobClass, int bin) {
        double count = 0;
        double rate = 0;
        for (int group = 0; group < times.length; group++) {
            int working = times[group].byClass[jobClass] == null ? 0 : working(group);
            count += working;
            rate += working == 0 ? 0 : working / times[group].means[jobClass];
        }
        return count == 0 ? Double.POSITIVE_INFINITY : Math.max(count, total.present() + 1) / rate;
    }

    /** The servers of a group that are on duty and in order. */
    int working(int group) {
        return station.groups().get(group).count();
    }

    /** Where servers are shared, a job starts as it comes. */
    final void startSharing(int job, Tally tally) {
        jobs.waited[job] = 0;
        tally.change(network.now, 1, 0, 0);
        network.record(Transition.Kind.ADMITTED, this, job);
        tally.startedAtOnce++;
        tally.change(network.now, -1, 1, 0);
        network.record(Transition.Kind.STARTED, this, job);
        network.unsettle(this);
    }

    /** The speed of each server under the present load. */
    final double speedUnderLoad() {
        return speeds == null ? 1 : speeds[Math.max(1, Math.min(speeds.length, total.present())) - 1];
    }

    /** The ticks that so much work takes at a speed, cut off where they could overflow. */
    static long duration(double work, double speed) {
        return Math.min(2 * TimeGrid.LAST, Math.round(work / speed));
    }
}
