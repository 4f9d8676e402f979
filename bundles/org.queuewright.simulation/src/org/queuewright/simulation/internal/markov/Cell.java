package org.queuewright.simulation.internal.markov;

/**
 * A count of jobs with its statistics. Whether a move happens is a coin toss that no processor can predict, so changes
 * take a mask, all ones or zero, in place of a branch. Within a block of steps the counters share one long and the
 * moments another; {@link #endBlock} unpacks them before they can overflow.
 */
final class Cell {

    /** More than can ever be used up or filled. */
    static final long PLENTY = 1L << 61;

    /** The most steps between two calls of {@link #endBlock}. */
    static final int BLOCK = 1 << 15;

    private static final int COUNTER_BITS = 16;
    private static final long OFFERED = 1L << COUNTER_BITS;
    private static final long FOUND_BUSY = 1L << 2 * COUNTER_BITS;
    private static final long DROPPED = 1L << 3 * COUNTER_BITS;

    long count;

    long served;
    long offered;
    long dropped;
    long delayed;
    /** Sums over steps of the number present, and of the number beyond the servers. */
    double presentArea;

    double waitingArea;

    private final long servers;
    private final long room;
    private long counters;
    /** Sums of the steps of increases less those of decreases: of the count below, and of the queue above. */
    private long moments;

    private double earlierPresentArea;

    Cell(long count, long servers, long room) {
        this.count = count;
        this.servers = servers;
        this.room = room;
    }

    /** Takes a job away if that server is busy. Gives the mask of whether it was. */
    long leave(long server, long step) {
        long busy = (server - count) >> 63;
        long queued = (servers - count) >> 63;
        count += busy;
        counters -= busy;
        moments -= busy & (step + (queued & step << Integer.SIZE));
        return busy;
    }

    /** Offers a job if the mask says so. */
    void enter(long happens, long step) {
        long free = (count - servers) >> 63;
        long fits = (count - room) >> 63;
        long admitted = happens & fits;
        count -= admitted;
        counters += happens & (OFFERED + (~free & FOUND_BUSY) + (~fits & DROPPED));
        moments += admitted & (step + (~free & step << Integer.SIZE));
    }

    void endBlock(long steps) {
        long lost = counters >>> 3 * COUNTER_BITS;
        served += (char) counters;
        offered += (char) (counters >>> COUNTER_BITS);
        delayed += (char) (counters >>> 2 * COUNTER_BITS) - lost;
        dropped += lost;
        long presentMoment = (int) moments;
        presentArea += (double) count * steps - presentMoment;
        waitingArea += (double) Math.max(0, count - servers) * steps - ((moments - presentMoment) >> Integer.SIZE);
        counters = 0;
        moments = 0;
    }

    double presentAreaSinceStart() {
        return earlierPresentArea + presentArea;
    }

    void restart() {
        earlierPresentArea += presentArea;
        served = 0;
        offered = 0;
        dropped = 0;
        delayed = 0;
        presentArea = 0;
        waitingArea = 0;
    }
}
