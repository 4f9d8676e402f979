package org.queuewright.simulation.internal.event;

import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.simulation.internal.time.Delay;
import org.queuewright.simulation.internal.time.TimerTree;

/** Lets each server of a group fail and be repaired. One that is down stays occupied, so no job can take it. */
final class Failures extends Attendance {
    private final Delay uptime;
    private final Delay repair;
    private final boolean wearsOnlyWhileBusy;
    private final Preemption atFailure;
    /** When each server fails or, if it is down, works again. */
    private final TimerTree changes = new TimerTree();
    /** The uptime that is left while it is not running. */
    private final long[] life;

    private final boolean[] down;
    private final boolean[] holdsJob;
    private int broken;

    Failures(QueueingStation station, ServerPool pool, int timer, Breakdowns breakdowns) {
        super(station, pool, timer);
        uptime = station.delay(breakdowns.uptime(), "uptime " + pool.position, 0);
        repair = station.delay(breakdowns.repair(), "repair " + pool.position, 0);
        wearsOnlyWhileBusy = breakdowns.fails() == Breakdowns.Fails.WHILE_BUSY;
        atFailure = breakdowns.atFailure().asPreemption();
        life = new long[pool.onDuty];
        down = new boolean[life.length];
        holdsJob = new boolean[life.length];
        changes.reserve(life.length);
        pool.reserveAll();
    }

    @Override
    void open() {
        for (int server = 0; server < life.length; server++) {
            renew(server);
        }
    }

    @Override
    void expire() {
        int server = changes.firstTimer();
        down[server] = !down[server];
        broken += down[server] ? 1 : -1;
        if (!down[server]) {
            if (!holdsJob[server]) {
                pool.free(server);
            }
            renew(server);
            return;
        }
        if (pool.ends.timeOf(server) != TimerTree.NEVER) {
            station.interrupt(pool, server, atFailure);
        } else if (!holdsJob[server]) {
            pool.withdraw(server);
        }
        schedule(server, station.after(repair.draw(network.now)));
    }

    @Override
    void serves(int server, boolean serving) {
        holdsJob[server] = true;
        if (wearsOnlyWhileBusy && serving) {
            schedule(server, network.now + life[server]);
        } else if (wearsOnlyWhileBusy && changes.timeOf(server) > network.now) {
            // A server whose uptime ends with its service fails now, and not at its next start.
            life[server] = changes.timeOf(server) - network.now;
            schedule(server, TimerTree.NEVER);
        }
    }

    @Override
    void vacate(int server) {
        holdsJob[server] = false;
        if (!down[server]) {
            pool.free(server);
        }
    }

    @Override
    int working() {
        return life.length - broken;
    }

    private void renew(int server) {
        long end = station.after(uptime.draw(network.now));
        life[server] = end - network.now;
        schedule(server, wearsOnlyWhileBusy ? TimerTree.NEVER : end);
    }

    private void schedule(int server, long time) {
        changes.set(server, time);
        setTimer(changes.firstTime());
    }
}
