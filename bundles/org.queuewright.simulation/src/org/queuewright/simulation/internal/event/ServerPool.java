package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.simulation.internal.time.TimerTree;

/** The servers of one group. They are numbered, the first free one is taken, and only those ever used take memory. */
final class ServerPool {

    /** Its place among the groups of the station. */
    final int position;
    /** The classes that it serves. */
    final boolean[] serves;

    final ServiceTimes service;
    /** When each server's service ends; never for one that is free or blocked. */
    final TimerTree ends = new TimerTree();

    int[] job = new int[1];
    /** The place of each server's service in the station's order of starts. */
    long[] startOrder = new long[1];
    /** The length of each server's service. */
    long[] length = new long[1];

    /** Null when the servers are always there. */
    Attendance attendance;

    /** Changes only with shifts. */
    int onDuty;

    /** The servers that hold a job or are being repaired. */
    int occupied;

    private final FreeServers free = new FreeServers();

    ServerPool(int position, ServerGroup group, ServiceTimes service) {
        this.position = position;
        this.service = service;
        onDuty = group.count();
        serves = new boolean[service.byClass.length];
        for (int jobClass = 0; jobClass < serves.length; jobClass++) {
            serves[jobClass] = service.byClass[jobClass] != null;
        }
    }

    boolean hasFreeServer() {
        return occupied < onDuty;
    }

    int take() {
        if (occupied++ == job.length) {
            grow();
        }
        return free.take();
    }

    /** The job has left its server. */
    void vacate(int server) {
        if (attendance == null) {
            free(server);
        } else {
            attendance.vacate(server);
        }
    }

    void free(int server) {
        occupied--;
        free.release(server);
    }

    /** Makes room for all the servers at once, so that any one can be taken out of service. */
    void reserveAll() {
        while (job.length < onDuty) {
            grow();
        }
        free.reserve(onDuty);
    }

    /** Takes a free server out of service until it is freed. */
    void withdraw(int server) {
        occupied++;
        free.take(server);
    }

    private void grow() {
        int size = 2 * job.length;
        job = Arrays.copyOf(job, size);
        startOrder = Arrays.copyOf(startOrder, size);
        length = Arrays.copyOf(length, size);
        ends.reserve(size);
    }
}
