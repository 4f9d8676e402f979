package org.queuewright.simulation.internal.event;

import java.util.function.Consumer;

/**
 * The statistics of one class at one node, in ticks. Areas are integrals over time, brought up to date only when this
 * tally's own state changes; sums are over visits. The two are measured apart, so Little's law can check one by the other.
 */
final class Tally {

    int waiting;
    int serving;
    int blocked;

    int maxWaiting;

    // What few events touch comes first, which keeps the rest in fewer cache lines.
    private long shared;
    private double earlierPresentArea;
    double blockedArea;
    /** The part of {@link #servingArea} that jobs did not get, because they shared a server. */
    double sharedArea;

    long maxWaitingAt;
    long dropped;
    long abandoned;

    long offered;
    long startedAtOnce;
    long served;
    long visits;
    double waitingSum;
    double responseSum;
    double waitingArea;
    double servingArea;
    long changed;

    /** Null unless a measure on request needs it. */
    Detail detail;

    /** Told after each change, if routing keeps this node's length in a tree. Otherwise null. */
    Consumer<Tally> watcher;

    /** The tally of all classes, or null if this is it. It keeps states and details; counts are summed when read. */
    private final Tally total;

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

    private void apply(long now, int moreWaiting, int moreServing, int moreBlocked) {
        if (now != changed) {
            catchUp(now);
        }
        waiting += moreWaiting;
        serving += moreServing;
        blocked += moreBlocked;
        if (watcher != null) {
            watcher.accept(this);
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

    void abandon(long waited) {
        abandoned++;
        endVisit(waited, waited);
        if (detail != null) {
            detail.abandon(waited);
        }
        if (total != null && total.detail != null) {
            total.detail.abandon(waited);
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
