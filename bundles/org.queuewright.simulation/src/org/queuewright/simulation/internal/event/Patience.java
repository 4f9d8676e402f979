package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Link;
import org.queuewright.simulation.internal.job.JobHeap;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.job.WaitingLine;
import org.queuewright.simulation.internal.time.Delay;
import org.queuewright.simulation.internal.time.TimerTree;

/** The deadlines of the jobs that wait for their first service at a station. */
final class Patience {

    private final ActiveStation station;
    private final Network network;
    private final Jobs jobs;
    private final int timer;
    /** Null for a class that never gives up. */
    private final Delay[] delays;

    private final JobHeap deadlines;
    private Outlet[] outlets;

    /** {@code timer} is the place of its timer among the station's. */
    Patience(ActiveStation station, int timer) {
        this.station = station;
        this.timer = timer;
        network = station.network;
        jobs = station.jobs;
        deadlines = JobHeap.ofDeadlines(jobs);
        delays = new Delay[station.byClass.length];
        Arrays.setAll(
                delays,
                jobClass -> station.station
                        .queue()
                        .rulesFor(jobClass)
                        .patience()
                        .map(time -> station.delay(time, "patience", jobClass))
                        .orElse(null));
    }

    void connect() {
        outlets = Outlets.of(station, Link.Trigger.ABANDON);
    }

    void start(int job) {
        Delay delay = delays[jobs.jobClass[job]];
        if (delay != null) {
            deadlines.add(job, station.after(delay.draw(network.now)));
        }
    }

    void stop(int job) {
        if (delays[jobs.jobClass[job]] != null) {
            deadlines.remove(job);
        }
    }

    boolean isRunning() {
        return deadlines.first() != Jobs.NONE;
    }

    /** Clears the timer until {@link #expel}: a job that gets a server at its very deadline is served. */
    void mute() {
        network.timers.set(station.firstTimer + timer, TimerTree.NEVER);
    }

    /** Sends away the jobs whose deadline has come, and sets the timer for the next. */
    void expel(WaitingLine line) {
        long now = network.now;
        while (deadlines.firstKey() <= now) {
            int job = deadlines.first();
            deadlines.remove(job);
            line.remove(job);
            Tally tally = station.byClass[jobs.jobClass[job]];
            tally.change(now, -1, 0, 0);
            tally.abandon(now - jobs.arrived[job]);
            network.record(Transition.Kind.ABANDONED, station, job);
            station.madeRoom();
            Outlet outlet = outlets[jobs.jobClass[job]];
            if (outlet == null) {
                network.lose(job, Census.Fate.ABANDONED);
            } else {
                network.traffic.enqueue(station.index, job, outlet.choose());
            }
        }
        network.timers.set(station.firstTimer + timer, deadlines.firstKey());
    }
}
