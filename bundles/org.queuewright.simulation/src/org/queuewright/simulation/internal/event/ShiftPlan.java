package org.queuewright.simulation.internal.event;

import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.Shifts;

/** Sets the servers on duty by a timetable. Idle ones leave first, and one that holds a job stays as long as it must. */
final class ShiftPlan extends Attendance {
    private final Shifts shifts;
    private final long[] lengths;
    private int shift;
    private int serving;
    /** The servers on duty or in overtime. */
    private int staffed;

    private long changed;
    private double staffedArea;

    ShiftPlan(QueueingStation station, ServerPool pool, int timer, Shifts shifts) {
        super(station, pool, timer);
        this.shifts = shifts;
        lengths = shifts.lengths().stream()
                .mapToLong(length -> Math.max(1, network.grid.ticks(length)))
                .toArray();
        staffed = pool.onDuty;
    }

    @Override
    void open() {
        begin();
    }

    @Override
    void expire() {
        shift = (shift + 1) % lengths.length;
        begin();
        station.madeRoom();
    }

    @Override
    void serves(int server, boolean starts) {
        serving += starts ? 1 : -1;
    }

    @Override
    void vacate(int server) {
        pool.free(server);
        recount();
    }

    @Override
    int working() {
        return pool.onDuty;
    }

    /** Sends back to the queue the jobs whose servers have gone off duty. */
    void dismiss() {
        while (shifts.atEnd() != Interruption.FINISH && serving > 0 && pool.occupied > pool.onDuty) {
            station.interrupt(pool, station.leastUrgent(pool), shifts.atEnd().asPreemption());
        }
    }

    int staffed() {
        return staffed;
    }

    /** The server time since measuring began, overtime included. */
    double serverTicks() {
        return staffedArea + (double) staffed * (network.now - changed);
    }

    void restart() {
        staffedArea = 0;
        changed = network.now;
    }

    private void begin() {
        pool.onDuty = shifts.counts().get(shift);
        setTimer(network.now + lengths[shift]);
        recount();
    }

    private void recount() {
        staffedArea = serverTicks();
        changed = network.now;
        staffed =
                Math.max(pool.onDuty, shifts.atEnd() == Interruption.FINISH ? pool.occupied : pool.occupied - serving);
        station.recountRoom();
    }
}
