package org.queuewright.simulation.internal.time;

import java.util.Arrays;

/**
 * The event list: a tournament tree over numbered timers. Setting one costs log2(timers) steps with no branch to
 * mispredict, and of timers that expire together the lowest number comes first, which is how file order is kept.
 *
 * <p>A key holds a timer's time above its number, so one comparison decides a match. That leaves fewer bits for the
 * time, which is therefore counted from a base. Times too far ahead share the largest key, and the base moves up
 * when one of them would win.
 */
public final class TimerTree {

    /** The time of a timer that is not set. */
    public static final long NEVER = Long.MAX_VALUE;

    private static final long UNSET = (1L << 62) - 1;
    private static final long FAR = 1L << 61;

    private long[] times = {NEVER};
    private long[] keys = {UNSET, UNSET};
    private int bits;
    private long base;
    /** The ticks on either side of the base that a key can tell apart. */
    private long reach = FAR;

    private int firstTimer;
    private long firstTime = NEVER;

    public long firstTime() {
        return firstTime;
    }

    public int firstTimer() {
        return firstTimer;
    }

    public long timeOf(int timer) {
        return times[timer];
    }

    /** Makes the timers below this number usable. */
    public void reserve(int timers) {
        int old = times.length;
        if (timers > old) {
            times = Arrays.copyOf(times, Integer.highestOneBit(timers - 1) * 2);
            Arrays.fill(times, old, times.length, NEVER);
            keys = new long[2 * times.length];
            bits = Integer.numberOfTrailingZeros(times.length);
            reach = FAR >> bits;
            rebuild();
        }
    }

    public void set(int timer, long time) {
        times[timer] = time;
        long[] tree = keys;
        // The mask changes no index, but spares the compiler its range checks.
        int mask = tree.length - 1;
        int node = times.length + timer;
        long best = keyOf(timer, time);
        tree[node & mask] = best;
        while (node > 1) {
            long lead = tree[(node ^ 1) & mask] - best;
            best += lead & lead >> 63;
            node >>= 1;
            tree[node & mask] = best;
        }
        if (best != UNSET && (best >= FAR || best < -FAR)) {
            rebuild();
        } else {
            crown(best);
        }
    }

    private long keyOf(int timer, long time) {
        if (time == NEVER) {
            return UNSET;
        }
        long offset = time - base;
        if (offset >= reach || offset < -reach) {
            return offset > 0 ? FAR : -FAR - 1;
        }
        return offset << bits | timer;
    }

    private void crown(long key) {
        firstTimer = (int) key & (times.length - 1);
        firstTime = times[firstTimer];
    }

    private void rebuild() {
        long earliest = NEVER;
        for (long time : times) {
            earliest = Math.min(earliest, time);
        }
        base = earliest == NEVER ? base : earliest;
        for (int timer = 0; timer < times.length; timer++) {
            keys[times.length + timer] = keyOf(timer, times[timer]);
        }
        for (int node = times.length - 1; node > 0; node--) {
            keys[node] = Math.min(keys[2 * node], keys[2 * node + 1]);
        }
        crown(keys[1]);
    }
}
