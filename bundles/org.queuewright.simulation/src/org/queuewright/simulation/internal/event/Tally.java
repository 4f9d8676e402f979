package org.queuewright.simulation.internal.event;

/**
 * The statistics of one class at one node, in ticks. Areas are integrals over time, brought up to date only when this
 * tally's own state changes; sums are over visits. The two are measured apart, so Little's law can check one by the other.
 */
final class Tally {

    int waiting;
    int serving;
    int blocked;

    double waitingArea;
    double servingArea;
    double blockedArea;
    /** The part of {@link #servingArea} that jobs did not get, because they shared a server. */
    double sharedArea;

    int maxWaiting;
    long maxWaitingAt;

    long offered;
    long dropped;
    long startedAtOnce;
    long abandoned;
    long served;
    long visits;
    double waitingSum;
    double responseSum;

    /** Null unless a measure on request needs it. */
    Detail detail;

    /** Told after each change, if routing keeps this node's length in a tree. Otherwise null. */
    Runnable watcher;

    /** The tally of all classes, or null if this is it. It keeps states and details; counts are summed when read. */
    private final Tally total;

    private long changed;
    private long shared;
    private double earlierPresentArea;

    Tally(Tally total) {
        this.total = total;
    }

    int present() {
        return waiting + serving + blocked;
    }

    void change(long now, int moreWaiting, int moreServing, int moreBlocked) {
        apply(now, moreWaiting, moreServing, moreBlocked);
        if (total != null) {
            total.apply(now, moreWaiting, moreServing, moreBlocked);
        }
    }

    /** {@link #change} for the only class at a node that is never blocked, where a queue cannot shrink within an instant. */
    void changeFirstCome(long now, int moreWaiting, int moreServing) {
        if (watcher != null || detail != null) {
            apply(now, moreWaiting, moreServing, 0);
            return;
        }
        double elapsed = now - changed;
        changed = now;
        waitingArea += waiting * elapsed;
        servingArea += serving * elapsed;
        waiting += moreWaiting;
        serving += moreServing;
        if (moreWaiting > 0 && waiting > maxWaiting) {
            maxWaiting = waiting;
            maxWaitingAt = now;
        }
    }

    private void apply(long now, int moreWaiting, int moreServing, int moreBlocked) {
        if (now != changed) {
            catchUp(now);
        }
        waiting += moreWaiting;
        serving += moreServing;
        blocked += moreBlocked;
        if (watcher != null) {
            watcher.run();
        }
    }

    /** Call only for a state that has lasted, or at the end of an instant: a queue within an instant is no record. */
    void catchUp(long now) {
        double elapsed = now - changed;
        waitingArea += waiting * elapsed;
        servingArea += serving * elapsed;
        blockedArea += blocked * elapsed;
        if (waiting > maxWaiting) {
            maxWaiting = waiting;
            maxWaitingAt = changed;
        }
        if (detail != null) {
            detail.stay(present(), elapsed);
        }
        changed = now;
    }

    /** Notes that the jobs in service have had this share of a server each since the last call. */
    void share(long now, double speed) {
        sharedArea += serving * (1 - speed) * (now - shared);
        shared = now;
    }

    void endVisit(long waited, long response) {
        visits++;
        waitingSum += waited;
        responseSum += response;
        if (detail != null) {
            detail.visit(waited, response);
        }
        if (total != null && total.detail != null) {
            total.detail.visit(waited, response);
        }
    }

    double presentArea() {
        return waitingArea + servingArea + blockedArea;
    }

    double presentAreaSinceStart() {
        return earlierPresentArea + presentArea();
    }

    void restart() {
        earlierPresentArea += presentArea();
        waitingArea = 0;
        servingArea = 0;
        blockedArea = 0;
        sharedArea = 0;
        maxWaiting = waiting;
        maxWaitingAt = changed;
        offered = 0;
        dropped = 0;
        startedAtOnce = 0;
        abandoned = 0;
        served = 0;
        visits = 0;
        waitingSum = 0;
        responseSum = 0;
        if (detail != null) {
            detail.restart();
        }
    }
}
