package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.simulation.internal.time.Delay;
import org.queuewright.simulation.internal.time.TimerTree;

/** A source, station or sink in {@link FirstComeLoop}. One class for all three spares the loop a virtual call. */
final class FirstComeNode {

    final boolean isSource;
    final boolean isSink;
    final Tally tally;
    final int firstTimer;
    /** The gaps of a source, or the services of a station. */
    final Delay delay;

    private final int servers;
    private final int room;
    private final Outlet outlet;
    private final FreeServers free;
    /** For each server, its job's birth, arrival and wait. */
    private final long[] inService;

    /** A ring of the births and arrivals of the jobs that wait. */
    private long[] line = new long[16];

    private int head;
    private FirstComeNode[] targets;
    private FirstComeNode onlyTarget;

    FirstComeNode(ActiveNode node, int firstTimer) {
        this.firstTimer = firstTimer;
        tally = node.total;
        outlet = node.outlets[0];
        isSource = node instanceof ActiveSource;
        isSink = node instanceof ActiveSink;
        if (node instanceof QueueingStation station) {
            servers = (int) station.servers();
            room = station.room;
            delay = station.pools[0].service[0];
        } else {
            servers = 0;
            room = 0;
            delay = node instanceof ActiveSource source ? source.gap : null;
        }
        free = servers > 1 ? new FreeServers() : null;
        inService = new long[3 * servers];
    }

    int timers() {
        return isSource ? 1 : servers;
    }

    void connect(FirstComeNode[] nodes) {
        if (outlet != null) {
            targets = Arrays.stream(outlet.arcs)
                    .map(arc -> nodes[arc.target().index])
                    .toArray(FirstComeNode[]::new);
            onlyTarget = targets.length == 1 ? targets[0] : null;
        }
    }

    FirstComeNode choose() {
        return onlyTarget != null ? onlyTarget : targets[outlet.pick()];
    }

    /** Takes a job in, unless the station is full. */
    boolean admit(long born, long now, TimerTree timers) {
        tally.offered++;
        if (tally.serving < servers) {
            int server = free == null ? 0 : free.take();
            tally.startedAtOnce++;
            tally.changeFirstCome(now, 0, 1);
            timers.set(firstTimer + server, start(server, born, now, now));
            return true;
        }
        int waiting = tally.waiting;
        if (servers + waiting >= room) {
            tally.dropped++;
            return false;
        }
        if (2 * waiting == line.length) {
            growLine();
        }
        int tail = (head + 2 * waiting) & (line.length - 1);
        line[tail] = born;
        line[tail + 1] = now;
        tally.changeFirstCome(now, 1, 0);
        return true;
    }

    long bornAt(int timer) {
        return inService[3 * (timer - firstTimer)];
    }

    /** Ends the service that this timer belongs to, and gives the end of the server's next one. */
    long complete(int timer, long now) {
        int server = timer - firstTimer;
        tally.served++;
        tally.endVisit(inService[3 * server + 2], now - inService[3 * server + 1]);
        if (tally.waiting == 0) {
            tally.changeFirstCome(now, 0, -1);
            if (free != null) {
                free.release(server);
            }
            return TimerTree.NEVER;
        }
        tally.changeFirstCome(now, -1, 0);
        int first = head;
        head = (first + 2) & (line.length - 1);
        long arrived = line[first + 1];
        if (arrived == now) {
            tally.startedAtOnce++;
        }
        return start(server, line[first], arrived, now);
    }

    private long start(int server, long born, long arrived, long now) {
        inService[3 * server] = born;
        inService[3 * server + 1] = arrived;
        inService[3 * server + 2] = now - arrived;
        return now + delay.draw(now);
    }

    private void growLine() {
        long[] longer = new long[2 * line.length];
        System.arraycopy(line, head, longer, 0, line.length - head);
        System.arraycopy(line, 0, longer, line.length - head, head);
        line = longer;
        head = 0;
    }
}
