package org.queuewright.simulation.internal.markov;

/**
 * A count of jobs with its statistics. Whether a move happens is a coin toss that no processor can predict, so changes
 * take a mask, all ones or zero, in place of a branch. Within a block of steps, a counter shares one long with a moment:
 * the sum of the steps of increases less those of decreases. {@link #endBlock} unpacks them before they can overflow.
 */
final class Cell {

    /** More than can ever be used up or filled. */
    static final long PLENTY = 1L << 61;

    /** The most steps between two calls of {@link #endBlock}. */
    static final int BLOCK = 1 << 19;

    private static final int MOMENT_BITS = 42;
    private static final long ONE = 1L << MOMENT_BITS;

    // What a step touches comes first, to share a cache line.
    long count;

    private final long servers;
    private final long room;
    /** The jobs served, above the moment of the count. */
    private long present;
    /** The jobs delayed, above the moment of the queue. */
    private long waiting;

    long served;
    long offered;
    long dropped;
    long delayed;
    /** Sums over steps of the number present, and of the number beyond the servers. */
    double presentArea;

    double waitingArea;

    private long firstCount;
    private double earlierPresentArea;

    Cell(long count, long servers, long room) {
        this.count = count;
        this.servers = servers;
        this.room = room;
        firstCount = count;
    }

    /** Takes a job away if that server is busy. Gives the mask of whether it was. */
    long leave(long server, long step) {
        long busy = (server - count) >> 63;
        long queued = (servers - count) >> 63;
        count += busy;
        present += busy & (ONE - step);
        waiting -= queued & step;
        return busy;
    }

    /** Offers a job if the mask says so. */
    void enter(long happens, long step) {
        // Most queues are seldom full, so this branch is cheaper than a mask.
        if (count >= room) {
            dropped -= happens;
            return;
        }
        count -= happens;
        present += happens & step;
        waiting += happens & (servers - count) >> 63 & (ONE + step);
    }

    void endBlock(long steps) {
        served += (present - momentOf(present)) >> MOMENT_BITS;
        delayed += (waiting - momentOf(waiting)) >> MOMENT_BITS;
        offered = count - firstCount + served + dropped;
        presentArea += (double) count * steps - momentOf(present);
        waitingArea += (double) Math.max(0, count - servers) * steps - momentOf(waiting);
        present = 0;
        waiting = 0;
    }

    private static long momentOf(long packed) {
        return packed << -MOMENT_BITS >> -MOMENT_BITS;
    }

    double presentAreaSinceStart() {
        return earlierPresentArea + presentArea;
    }

    void restart() {
        earlierPresentArea += presentArea;
        firstCount = count;
        served = 0;
        offered = 0;
        dropped = 0;
        delayed = 0;
        presentArea = 0;
        waitingArea = 0;
    }
}
