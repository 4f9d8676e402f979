package org.queuewright.simulation.internal.job;

import java.util.Arrays;

/** Jobs by a key and then by their turn, in a binary heap from which any can be removed. */
public final class JobHeap {

    private final Jobs jobs;
    private final int column;
    private int[] ids = new int[8];
    private long[] keys = new long[8];
    private int size;

    private JobHeap(Jobs jobs, int column) {
        this.jobs = jobs;
        this.column = column;
    }

    public static JobHeap ofWork(Jobs jobs) {
        return new JobHeap(jobs, 0);
    }

    /** A job can be in one of these and in a heap of work at once. */
    public static JobHeap ofDeadlines(Jobs jobs) {
        return new JobHeap(jobs, 1);
    }

    /** The job with the least key, or {@link Jobs#NONE}. */
    public int first() {
        return size == 0 ? Jobs.NONE : ids[0];
    }

    /** The least key, or the largest long when empty. */
    public long firstKey() {
        return size == 0 ? Long.MAX_VALUE : keys[0];
    }

    public void add(int job, long key) {
        if (size == ids.length) {
            ids = Arrays.copyOf(ids, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        siftUp(size++, job, key);
    }

    public void remove(int job) {
        int hole = jobs.position[2 * job + column];
        if (hole == --size) {
            return;
        }
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && precedes(ids[child + 1], keys[child + 1], child)) {
                child++;
            }
            put(hole, ids[child], keys[child]);
            hole = child;
        }
        siftUp(hole, ids[size], keys[size]);
    }

    private void siftUp(int from, int job, long key) {
        int hole = from;
        while (hole > 0 && precedes(job, key, (hole - 1) / 2)) {
            int above = (hole - 1) / 2;
            put(hole, ids[above], keys[above]);
            hole = above;
        }
        put(hole, job, key);
    }

    private boolean precedes(int job, long key, int index) {
        return key < keys[index] || key == keys[index] && jobs.turn[job] < jobs.turn[ids[index]];
    }

    private void put(int index, int job, long key) {
        ids[index] = job;
        keys[index] = key;
        jobs.position[2 * job + column] = index;
    }
}
