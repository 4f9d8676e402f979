package org.queuewright.simulation.internal.event;

import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.internal.job.JobHeap;
import org.queuewright.simulation.internal.time.TimerTree;

/**
 * Processor sharing. All jobs gain service at the same speed, so one virtual clock counts the service that a job present
 * all along would have had, and each job ends at a fixed reading of it. An event then costs log(jobs), not jobs.
 */
final class SharingStation extends ActiveStation {

    private final ServiceTimes service;
    private final JobHeap ends;
    private long virtualTime;
    private long updated;
    private long arrivals;

    SharingStation(Network network, int index, Station station) {
        super(network, index, station);
        service = times[0];
        ends = JobHeap.ofWork(jobs);
    }

    @Override
    int timerCount() {
        return 1;
    }

    @Override
    void admit(int job, int bin, Tally tally) {
        progress();
        long work = after(service.draw(jobs.jobClass[job], total.present() + 1, network.now)) - network.now;
        jobs.turn[job] = arrivals++;
        ends.add(job, virtualTime + work);
        startSharing(job, tally);
    }

    @Override
    void expire(int timer) {
        progress();
        virtualTime = ends.firstKey();
        while (ends.firstKey() == virtualTime) {
            int job = ends.first();
            ends.remove(job);
            complete(job, 0);
        }
        network.timers.set(firstTimer, TimerTree.NEVER);
        network.unsettle(this);
    }

    @Override
    void unblock(int receipt) {
        progress();
    }

    @Override
    void settle() {
        long end = TimerTree.NEVER;
        if (isBusy()) {
            long due = Math.max(0, ends.firstKey() - virtualTime);
            end = network.now + duration(due, speed() * speedUnderLoad());
        }
        network.timers.set(firstTimer, end);
    }

    @Override
    boolean isBusy() {
        return total.serving > 0 && total.blocked < servers();
    }

    /** Leaves the virtual clock alone, so that looking at a run cannot change its rounding. */
    @Override
    void catchUp() {
        for (Tally tally : byClass) {
            tally.share(network.now, speed());
        }
    }

    /** A finished job that is blocked keeps a whole server. */
    private double speed() {
        return total.serving == 0 ? 1 : Math.min(1, Math.max(0, servers() - total.blocked) / total.serving);
    }

    private void progress() {
        if (updated != network.now) {
            catchUp();
            virtualTime += Math.round((network.now - updated) * speed() * speedUnderLoad());
            updated = network.now;
        }
    }
}
