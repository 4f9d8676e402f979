package org.queuewright.simulation.internal.job;

/** A doubly linked list, threaded through the jobs' own columns. */
public final class JobList {

    private final Jobs jobs;
    private int first = Jobs.NONE;
    private int last = Jobs.NONE;
    private int size;

    public JobList(Jobs jobs) {
        this.jobs = jobs;
    }

    public int size() {
        return size;
    }

    /** The first job, or {@link Jobs#NONE}. */
    public int first() {
        return first;
    }

    int last() {
        return last;
    }

    public void add(int job) {
        insertAfter(last, job);
    }

    /** After {@link Jobs#NONE} is at the front. */
    void insertAfter(int before, int job) {
        int after = before == Jobs.NONE ? first : jobs.next[before];
        join(before, job);
        join(job, after);
        size++;
    }

    public int removeFirst() {
        int job = first;
        remove(job);
        return job;
    }

    void remove(int job) {
        join(jobs.previous[job], jobs.next[job]);
        size--;
    }

    private void join(int before, int after) {
        if (before == Jobs.NONE) {
            first = after;
        } else {
            jobs.next[before] = after;
        }
        if (after == Jobs.NONE) {
            last = before;
        } else {
            jobs.previous[after] = before;
        }
    }
}
