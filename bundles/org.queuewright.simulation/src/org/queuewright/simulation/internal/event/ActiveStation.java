package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.internal.time.Delay;

/** A station, whatever its discipline. */
abstract class ActiveStation extends ServiceNode {

    final int room;
    private final int servers;

    ActiveStation(Network network, int index, Station station) {
        super(network, index, 1);
        room = station.room();
        servers = station.servers();
    }

    @Override
    final boolean hasRoom(int bin) {
        return total.present() < room;
    }

    @Override
    final double servers() {
        return servers;
    }

    /** The service times of a group for each class, or null for a class that never needs them. */
    final Delay[] services(ServerGroup group, int position) {
        Delay[] services = new Delay[byClass.length];
        Arrays.setAll(
                services,
                jobClass -> group.service()
                        .get(jobClass)
                        .filter(time -> network.blueprint.topology.visits(index, jobClass))
                        .map(time -> delay(time, "service " + position, jobClass))
                        .orElse(null));
        return services;
    }
}
