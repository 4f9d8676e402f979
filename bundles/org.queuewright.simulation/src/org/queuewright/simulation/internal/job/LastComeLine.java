package org.queuewright.simulation.internal.job;

import java.util.stream.Stream;

/** The latest arrival first. A preempted job keeps its place in the order of arrivals. */
final class LastComeLine implements WaitingLine {

    private final Jobs jobs;
    private final JobList[] lanes;

    LastComeLine(Jobs jobs, int classes) {
        this.jobs = jobs;
        lanes = Stream.generate(() -> new JobList(jobs)).limit(classes).toArray(JobList[]::new);
    }

    @Override
    public void add(int job) {
        JobList lane = lanes[jobs.jobClass[job]];
        int before = lane.last();
        while (before != Jobs.NONE && jobs.turn[before] > jobs.turn[job]) {
            before = jobs.previous[before];
        }
        lane.insertAfter(before, job);
    }

    @Override
    public void remove(int job) {
        lanes[jobs.jobClass[job]].remove(job);
    }

    @Override
    public int next(boolean[] classes) {
        int best = Jobs.NONE;
        for (int jobClass = 0; jobClass < lanes.length; jobClass++) {
            int job = lanes[jobClass].last();
            if (job != Jobs.NONE && classes[jobClass] && (best == Jobs.NONE || jobs.turn[job] > jobs.turn[best])) {
                best = job;
            }
        }
        return best;
    }

    @Override
    public long rank(int job, long remainingWork) {
        return -jobs.turn[job];
    }
}
