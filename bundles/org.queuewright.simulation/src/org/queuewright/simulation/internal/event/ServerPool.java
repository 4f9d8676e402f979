package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.simulation.internal.time.Delay;
import org.queuewright.simulation.internal.time.TimerTree;

/** The servers of one group. They are numbered, the first free one is taken, and only those ever used take memory. */
final class ServerPool {

    /** Its place among the groups of the station. */
    final int position;
    /** The classes that it serves. */
    final boolean[] serves;

    final Delay[] service;
    final double[] meanService;
    /** When each server's service ends; never for one that is free or blocked. */
    final TimerTree ends = new TimerTree();

    int[] job = new int[1];
    /** The place of each server's service in the station's order of starts. */
    long[] startOrder = new long[1];
    /** The length of each server's service. */
    long[] length = new long[1];

    private final int count;
    private int occupied;
    private final FreeServers free = new FreeServers();

    ServerPool(int position, ServerGroup group, Delay[] service) {
        this.position = position;
        this.service = service;
        count = group.count();
        meanService = group.service().stream()
                .mapToDouble(time -> time.map(Distribution::mean).orElse(Double.NaN))
                .toArray();
        serves = new boolean[service.length];
        for (int jobClass = 0; jobClass < serves.length; jobClass++) {
            serves[jobClass] = service[jobClass] != null;
        }
    }

    boolean hasFreeServer() {
        return occupied < count;
    }

    int take() {
        if (occupied++ == job.length) {
            grow();
        }
        return free.take();
    }

    void free(int server) {
        occupied--;
        free.release(server);
    }

    private void grow() {
        int size = 2 * job.length;
        job = Arrays.copyOf(job, size);
        startOrder = Arrays.copyOf(startOrder, size);
        length = Arrays.copyOf(length, size);
        ends.reserve(size);
    }
}
