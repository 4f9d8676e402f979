package org.queuewright.simulation.internal.job;

/** By work, and the earliest arrival among equals. Its station has one group of servers for all. */
final class WorkLine implements WaitingLine {

    private final Jobs jobs;
    private final JobHeap heap;
    private final int sign;

    /** The sign is 1 for the least work first, and -1 for the most. */
    WorkLine(Jobs jobs, int sign) {
        this.sign = sign;
        this.jobs = jobs;
        heap = JobHeap.ofWork(jobs);
    }

    @Override
    public void add(int job) {
        heap.add(job, sign * jobs.work[job]);
    }

    @Override
    public void remove(int job) {
        heap.remove(job);
    }

    @Override
    public int next(boolean[] classes) {
        return heap.first();
    }

    @Override
    public long rank(int job, long remainingWork) {
        return sign * remainingWork;
    }

    @Override
    public boolean ordersByWork() {
        return true;
    }
}
