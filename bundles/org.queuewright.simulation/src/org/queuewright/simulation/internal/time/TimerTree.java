package org.queuewright.simulation.internal.time;

/**
 * The event list: a tournament tree over numbered timers. Setting one costs log2(timers) steps with no branch to
 * mispredict, and of timers that expire together the lowest number comes first, which is how file order is kept.
 */
public final class TimerTree {

    /** The time of a timer that is not set. */
    public static final long NEVER = Long.MAX_VALUE;

    private int leaves = 1;
    /** Node i has its time at 2i and its timer at 2i + 1, so that two siblings share a cache line. */
    private long[] tree = {NEVER, 0, NEVER, 0};

    public long firstTime() {
        return tree[2];
    }

    public int firstTimer() {
        return (int) tree[3];
    }

    public long timeOf(int timer) {
        return tree[2 * (leaves + timer)];
    }

    /** Makes the timers below this number usable. */
    public void reserve(int timers) {
        if (timers <= leaves) {
            return;
        }
        long[] old = tree;
        int oldLeaves = leaves;
        leaves = Integer.highestOneBit(timers - 1) * 2;
        tree = new long[4 * leaves];
        for (int timer = 0; timer < leaves; timer++) {
            tree[2 * (leaves + timer)] = timer < oldLeaves ? old[2 * (oldLeaves + timer)] : NEVER;
            tree[2 * (leaves + timer) + 1] = timer;
        }
        for (int node = leaves - 1; node > 0; node--) {
            int winner = tree[4 * node + 2] < tree[4 * node] ? 4 * node + 2 : 4 * node;
            tree[2 * node] = tree[winner];
            tree[2 * node + 1] = tree[winner + 1];
        }
    }

    public void set(int timer, long time) {
        long[] nodes = tree;
        int node = leaves + timer;
        long best = time;
        long winner = timer;
        nodes[2 * node] = time;
        while (node > 1) {
            int sibling = 2 * (node ^ 1);
            long lead = nodes[sibling] - best;
            // All ones when the sibling wins: it is earlier, or as early and on the left.
            long loses = (lead - (node & 1)) >> 63;
            best += lead & loses;
            winner ^= (winner ^ nodes[sibling + 1]) & loses;
            node >>= 1;
            nodes[2 * node] = best;
            nodes[2 * node + 1] = winner;
        }
    }
}
