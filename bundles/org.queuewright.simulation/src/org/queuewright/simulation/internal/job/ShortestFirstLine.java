package org.queuewright.simulation.internal.job;

/** The least work first, and the earliest arrival among equals. Its station has one group of servers for all. */
final class ShortestFirstLine implements WaitingLine {

    private final Jobs jobs;
    private final JobHeap heap;

    ShortestFirstLine(Jobs jobs) {
        this.jobs = jobs;
        heap = JobHeap.ofWork(jobs);
    }

    @Override
    public void add(int job) {
        heap.add(job, jobs.work[job]);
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
        return remainingWork;
    }

    @Override
    public boolean ordersByWork() {
        return true;
    }
}
