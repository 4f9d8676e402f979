package org.queuewright.simulation.internal.event;

import org.queuewright.simulation.internal.ShortestLine;
import org.queuewright.simulation.internal.time.TimerTree;

/** A station in {@link FirstComeLoop}. Its figures mean what those of a {@link Tally} do. */
final class FirstComeStation extends FirstComeNode {

    private final int servers;
    private final int room;
    private int waiting;
    private int serving;

    // The places of the first and the last job that wait, if any do.
    private int head;
    private int tail;

    // The job at a single server.
    private long servedBorn;
    private long servedArrived;
    private long servedWaited;

    /** Null at a single server. */
    private final FreeServers free;
    /** For each of several servers, its job's birth, arrival and wait. */
    private final long[] inService;

    private long changed;
    private double waitingArea;
    private double servingArea;
    private double waitingSum;
    private double responseSum;
    private long offered;
    private long startedAtOnce;
    private long dropped;
    private long maxWaitingAt;
    private int maxWaiting;

    private final Detail detail;
    /** The tally, if routing reads this station's length there. Otherwise null. */
    private Tally shown;
    /** Null unless routing keeps this station's length in a tree. */
    private Watch watch;

    private record Watch(ShortestLine lines, int line, Watch next) {}

    FirstComeStation(int firstTimer, QueueingStation station) {
        super(firstTimer, station.pools[0].service.byClass[0]);
        servers = (int) station.servers();
        room = station.room;
        free = servers > 1 ? new FreeServers() : null;
        inService = servers > 1 ? new long[3 * servers] : null;
        detail = station.total.detail;
    }

    /** Keeps this station's length where the outlet looks for that of this line. */
    void showLength(ShortestQueueOutlet outlet, int line) {
        if (outlet.many == null) {
            shown = outlet.arcs[line].target().total;
        } else {
            watch = new Watch(outlet.many, line, watch);
        }
    }

    /** Takes a job in, unless the station is full. */
    boolean admit(long born, long now, TimerTree timers, FirstComeLines lines) {
        offered++;
        if (serving < servers) {
            int server = free == null ? 0 : free.take();
            startedAtOnce++;
            change(now, 0, 1);
            seat(server, born, now, now);
            timers.set(firstTimer + server, end(now));
            return true;
        }
        if (servers + waiting >= room) {
            dropped++;
            return false;
        }
        // All bits are set if nobody waits, which spares a branch that cannot be predicted.
        int empty = (waiting - 1) >> 31;
        tail = lines.add(tail & ~empty, born, now);
        head += (tail - head) & empty;
        change(now, 1, 0);
        if (waiting > maxWaiting) {
            maxWaiting = waiting;
            maxWaitingAt = now;
        }
        return true;
    }

    long bornAt(int timer) {
        return free == null ? servedBorn : inService[3 * (timer - firstTimer)];
    }

    /** Ends the service that this timer belongs to, and tells whether its server starts another. */
    boolean complete(int timer, long now, FirstComeLines lines) {
        int server = timer - firstTimer;
        if (free == null) {
            endVisit(servedWaited, now - servedArrived);
        } else {
            endVisit(inService[3 * server + 2], now - inService[3 * server + 1]);
        }
        if (waiting == 0) {
            change(now, 0, -1);
            if (free != null) {
                free.release(server);
            }
            return false;
        }
        change(now, -1, 0);
        long arrived = lines.arrived(head);
        if (arrived == now) {
            startedAtOnce++;
        }
        seat(server, lines.born(head), arrived, now);
        head = lines.remove(head);
        return true;
    }

    private void seat(int server, long born, long arrived, long now) {
        if (free == null) {
            servedBorn = born;
            servedArrived = arrived;
            servedWaited = now - arrived;
        } else {
            inService[3 * server] = born;
            inService[3 * server + 1] = arrived;
            inService[3 * server + 2] = now - arrived;
        }
    }

    private void endVisit(long waited, long response) {
        served++;
        waitingSum += waited;
        responseSum += response;
        if (detail != null) {
            detail.visit(waited, response);
        }
    }

    private void change(long now, int moreWaiting, int moreServing) {
        double elapsed = now - changed;
        changed = now;
        waitingArea += waiting * elapsed;
        servingArea += serving * elapsed;
        if (detail != null) {
            detail.stay(waiting + serving, elapsed);
        }
        waiting += moreWaiting;
        serving += moreServing;
        if (shown != null) {
            show(shown);
        }
        for (Watch each = watch; each != null; each = each.next) {
            each.lines.set(each.line, waiting + serving);
        }
    }

    private void show(Tally tally) {
        tally.waiting = waiting;
        tally.serving = serving;
    }

    @Override
    void report(Tally tally, long now) {
        change(now, 0, 0);
        show(tally);
        tally.changed = now;
        if (maxWaiting > tally.maxWaiting) {
            tally.maxWaiting = maxWaiting;
            tally.maxWaitingAt = maxWaitingAt;
        }
        tally.waitingArea += waitingArea;
        tally.servingArea += servingArea;
        tally.waitingSum += waitingSum;
        tally.responseSum += responseSum;
        tally.offered += offered;
        tally.startedAtOnce += startedAtOnce;
        tally.dropped += dropped;
        tally.visits += served;
        super.report(tally, now);
        maxWaiting = 0;
        waitingArea = 0;
        servingArea = 0;
        waitingSum = 0;
        responseSum = 0;
        offered = 0;
        startedAtOnce = 0;
        dropped = 0;
    }
}
