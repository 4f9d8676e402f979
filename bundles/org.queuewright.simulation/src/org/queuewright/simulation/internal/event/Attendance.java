package org.queuewright.simulation.internal.event;

/** Decides when the servers of a group are there to serve. It has one of its station's timers. */
abstract sealed class Attendance permits ShiftPlan, Failures {
    final QueueingStation station;
    final ServerPool pool;
    final Network network;
    private final int timer;

    /** {@code timer} is the place of its timer among the station's. */
    Attendance(QueueingStation station, ServerPool pool, int timer) {
        this.station = station;
        this.pool = pool;
        this.timer = timer;
        network = station.network;
    }

    /** Called at time zero. */
    abstract void open();

    /** Its timer expires, after the services of this instant have ended. */
    abstract void expire();

    /** A server has begun to serve, or has stopped and may still hold its job. */
    abstract void serves(int server, boolean serving);

    /** A job has left its server. */
    abstract void vacate(int server);

    /** The servers that are on duty and in order. */
    abstract int working();

    final void setTimer(long time) {
        network.timers.set(station.firstTimer + timer, time);
    }
}
