package org.queuewright.simulation.internal.job;

import java.util.Arrays;

/**
 * The jobs present, as columns indexed by a job's id. Ids are reused, so nothing is allocated for a job and memory
 * follows the most jobs ever present. Creating a job may replace the arrays: never keep one across that call.
 */
public final class Jobs {

    /** The id of no job. */
    public static final int NONE = -1;

    /** The most jobs that one replication can hold. */
    public static final int LIMIT = 2_000_000;

    /** Counts up from 1, for recordings. */
    public long[] number = {};

    public int[] jobClass = {};
    public long[] born = {};

    /** When the current visit began. */
    public long[] arrived = {};

    /** The visit's time in the queue. While the job waits, the time when it began to is subtracted. */
    public long[] waited = {};

    /** Its place in the order of arrivals at the station. */
    public long[] turn = {};

    /** The service time still due, once it is drawn. */
    public long[] work = {};

    /** The group of servers that last served it in this visit, or {@link #NONE}. */
    public int[] group = {};

    /** The server that a receipt keeps. */
    public int[] server = {};

    /** The node that a receipt belongs to, or the join at which a task waits. */
    public int[] node = {};

    /** For a blocked job, the receipt that its sender keeps, or {@link #NONE}. */
    public int[] receipt = {};

    /** For a task, the job that was forked; otherwise {@link #NONE}. */
    public int[] parent = {};

    /** A forked job's tasks that are under way, or a receipt's jobs that are not yet delivered. */
    public int[] outstanding = {};

    /** A small state that a forked job or a receipt needs. */
    public byte[] mark = {};

    /** Links of the one list that the job is in. */
    public int[] next = {};

    int[] previous = {};
    /** Two for each job, as it can be in a heap of waiting jobs and in one of deadlines. */
    int[] position = {};

    private final Runnable whenFull;
    private int free = NONE;
    private long created;
    private int limit = LIMIT;

    /** {@code whenFull} must throw: it is called in place of passing the limit. */
    public Jobs(Runnable whenFull) {
        this.whenFull = whenFull;
    }

    public int limit() {
        return limit;
    }

    /** Before any job is created. */
    public void limitTo(int most) {
        limit = most;
    }

    public int create(int ofClass, long time) {
        int job = take();
        number[job] = ++created;
        jobClass[job] = ofClass;
        born[job] = time;
        parent[job] = NONE;
        return job;
    }

    /** A second record of the job's identity and of its current visit. */
    public int copy(int job) {
        int copy = take();
        number[copy] = number[job];
        jobClass[copy] = jobClass[job];
        born[copy] = born[job];
        arrived[copy] = arrived[job];
        waited[copy] = waited[job];
        group[copy] = group[job];
        parent[copy] = NONE;
        return copy;
    }

    /** A record that stands for no job, and so uses up no number. */
    public int blank(int ofClass) {
        int blank = take();
        jobClass[blank] = ofClass;
        return blank;
    }

    public void recycle(int job) {
        next[job] = free;
        free = job;
    }

    /** At least the most jobs that were ever present. */
    public int capacity() {
        return next.length;
    }

    private int take() {
        if (free == NONE) {
            grow();
        }
        int job = free;
        free = next[job];
        return job;
    }

    private void grow() {
        int old = capacity();
        if (old >= limit) {
            whenFull.run();
        }
        int size = Math.min(limit, Math.max(64, 2 * old));
        number = Arrays.copyOf(number, size);
        jobClass = Arrays.copyOf(jobClass, size);
        born = Arrays.copyOf(born, size);
        arrived = Arrays.copyOf(arrived, size);
        waited = Arrays.copyOf(waited, size);
        turn = Arrays.copyOf(turn, size);
        work = Arrays.copyOf(work, size);
        group = Arrays.copyOf(group, size);
        server = Arrays.copyOf(server, size);
        node = Arrays.copyOf(node, size);
        receipt = Arrays.copyOf(receipt, size);
        parent = Arrays.copyOf(parent, size);
        outstanding = Arrays.copyOf(outstanding, size);
        mark = Arrays.copyOf(mark, size);
        next = Arrays.copyOf(next, size);
        previous = Arrays.copyOf(previous, size);
        position = Arrays.copyOf(position, 2 * size);
        for (int job = size - 1; job >= old; job--) {
            recycle(job);
        }
    }
}
