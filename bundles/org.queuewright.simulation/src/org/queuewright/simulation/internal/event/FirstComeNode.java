package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.simulation.internal.time.Delay;
import org.queuewright.simulation.internal.time.TimerTree;

/**
 * A source, station or sink in {@link FirstComeLoop}. One class for all three spares the loop a virtual call. It is its
 * own tally, because in a large network each further object that an event touches is a cache miss.
 */
final class FirstComeNode extends Tally {

    boolean isSource;
    boolean isSink;
    int firstTimer;
    /** The gaps of a source, or the services of a station. */
    Delay delay;

    private int servers;
    private int room;
    private Outlet outlet;
    private FirstComeNode[] targets;
    private FirstComeNode onlyTarget;

    // The job at a single server.
    private long servedBorn;
    private long servedArrived;
    private long servedWaited;

    /** Null at a single server. */
    private FreeServers free;
    /** For each of several servers, its job's birth, arrival and wait. */
    private long[] inService;

    /** A ring of the births and arrivals of the jobs that wait. */
    private long[] line;

    private int head;

    FirstComeNode() {
        super(null);
    }

    /** Takes that node's place, and gives the number of timers that it needs. */
    int standFor(ActiveNode node, int timer) {
        firstTimer = timer;
        isSink = node instanceof ActiveSink;
        outlet = node.outlets[0];
        if (outlet != null) {
            targets = Arrays.stream(outlet.arcs).map(arc -> arc.target().total).toArray(FirstComeNode[]::new);
            onlyTarget = targets.length == 1 ? targets[0] : null;
        }
        if (node instanceof ActiveSource source) {
            isSource = true;
            delay = source.gap;
            return 1;
        }
        if (node instanceof QueueingStation station) {
            servers = (int) station.servers();
            room = station.room;
            delay = station.pools[0].service.byClass[0];
            line = new long[8];
        }
        if (servers > 1) {
            free = new FreeServers();
            inService = new long[3 * servers];
        }
        return servers;
    }

    FirstComeNode choose() {
        return onlyTarget != null ? onlyTarget : targets[outlet.pick()];
    }

    /** Takes a job in, unless the station is full. */
    boolean admit(long born, long now, TimerTree timers) {
        offered++;
        if (serving < servers) {
            int server = free == null ? 0 : free.take();
            startedAtOnce++;
            change(now, 0, 1);
            timers.set(firstTimer + server, start(server, born, now, now));
            return true;
        }
        if (servers + waiting >= room) {
            dropped++;
            return false;
        }
        if (2 * waiting == line.length) {
            growLine();
        }
        int tail = (head + 2 * waiting) & (line.length - 1);
        line[tail] = born;
        line[tail + 1] = now;
        change(now, 1, 0);
        return true;
    }

    long bornAt(int timer) {
        return free == null ? servedBorn : inService[3 * (timer - firstTimer)];
    }

    /** Ends the service that this timer belongs to, and gives the end of the server's next one. */
    long complete(int timer, long now) {
        int server = timer - firstTimer;
        served++;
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
            return TimerTree.NEVER;
        }
        change(now, -1, 0);
        int first = head;
        head = (first + 2) & (line.length - 1);
        long arrived = line[first + 1];
        if (arrived == now) {
            startedAtOnce++;
        }
        return start(server, line[first], arrived, now);
    }

    private long start(int server, long born, long arrived, long now) {
        if (free == null) {
            servedBorn = born;
            servedArrived = arrived;
            servedWaited = now - arrived;
        } else {
            inService[3 * server] = born;
            inService[3 * server + 1] = arrived;
            inService[3 * server + 2] = now - arrived;
        }
        return now + delay.draw(now);
    }

    /** Shorter than the general change, since nothing is blocked and a queue cannot shrink within an instant. */
    private void change(long now, int moreWaiting, int moreServing) {
        if (detail != null) {
            change(now, moreWaiting, moreServing, 0);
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
        if (watcher != null) {
            watcher.accept(this);
        }
    }

    private void growLine() {
        long[] longer = new long[2 * line.length];
        System.arraycopy(line, head, longer, 0, line.length - head);
        System.arraycopy(line, 0, longer, line.length - head, head);
        line = longer;
        head = 0;
    }
}
