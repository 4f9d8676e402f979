package org.queuewright.simulation.internal.job;

import java.util.stream.Stream;

/** By priority, and then in order of arrival. With equal priorities this is plain first come, first served. */
final class FirstComeLine implements WaitingLine {

    private final Jobs jobs;
    private final int[] priority;
    private final JobList[] lanes;

    FirstComeLine(Jobs jobs, int[] priority) {
        this.jobs = jobs;
        this.priority = priority;
        lanes = Stream.generate(() -> new JobList(jobs)).limit(priority.length).toArray(JobList[]::new);
    }

    @Override
    public void add(int job) {
        lanes[jobs.jobClass[job]].add(job);
    }

    @Override
    public void putBack(int job) {
        lanes[jobs.jobClass[job]].insertAfter(Jobs.NONE, job);
    }

    @Override
    public void remove(int job) {
        lanes[jobs.jobClass[job]].remove(job);
    }

    @Override
    public int next(boolean[] classes) {
        int best = Jobs.NONE;
        for (int jobClass = 0; jobClass < lanes.length; jobClass++) {
            int job = lanes[jobClass].first();
            if (job != Jobs.NONE && classes[jobClass] && (best == Jobs.NONE || precedes(job, best))) {
                best = job;
            }
        }
        return best;
    }

    @Override
    public long rank(int job, long remainingWork) {
        return priority[jobs.jobClass[job]];
    }

    private boolean precedes(int job, int other) {
        long lead = rank(job, 0) - rank(other, 0);
        return lead < 0 || lead == 0 && jobs.turn[job] < jobs.turn[other];
    }
}
