package org.queuewright.simulation.internal.event;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.queuewright.simulation.internal.job.Jobs;

/** Moves jobs between nodes, in the order that {@link EventLoop} gives. */
final class Traffic {

    private static final int UNCHOSEN = -1;
    private static final int ENTRY = 3;

    private final Network network;
    private final Blocking blocking;
    private final List<Arc> arcs = new ArrayList<>();

    /** Sender, job and arc of each job under way, sorted by sender. Ints, as storing references costs a GC barrier. */
    private int[] transit = new int[16 * ENTRY];

    private int head;
    private int tail;
    private boolean arriving;

    Traffic(Network network) {
        this.network = network;
        blocking = network.blocking;
    }

    Arc addArc(OptionalInt fromRegion, ActiveNode target, int bin, int fromClass, int toClass) {
        Arc arc = new Arc(
                arcs.size(),
                target,
                bin,
                toClass,
                fromClass != toClass,
                !fromRegion.equals(network.blueprint.topology.regionOf(target.index)));
        arcs.add(arc);
        return arc;
    }

    Arc arc(int id) {
        return arcs.get(id);
    }

    /** The sender will forward the job among this instant's arrivals. A source gives {@link Jobs#NONE}. */
    void enqueue(int sender, int job) {
        insert(sender, job, UNCHOSEN);
    }

    /** The job will take this arc among this instant's arrivals. */
    void enqueue(int sender, int job, Arc arc) {
        insert(sender, job, arc.id());
    }

    boolean isPending() {
        return tail > 0 || blocking.isPending();
    }

    void move() {
        if (blocking.isPending()) {
            blocking.moveFinishedJobs();
        }
        arriving = true;
        while (head < tail) {
            int sender = transit[head];
            int job = transit[head + 1];
            int arc = transit[head + 2];
            head += ENTRY;
            if (arc == UNCHOSEN) {
                network.nodes[sender].forward(job, Jobs.NONE);
            } else {
                send(job, arcs.get(arc), Jobs.NONE);
            }
            if (blocking.isPending()) {
                blocking.admit();
            }
        }
        arriving = false;
        head = 0;
        tail = 0;
    }

    /**
     * Takes a job through routers and overflow links to where it stays.
     *
     * @param receipt what its sender keeps while the job is blocked, or {@link Jobs#NONE}
     */
    void send(int job, Arc first, int receipt) {
        Arc arc = first;
        int kept = receipt;
        do {
            ActiveNode target = arc.target();
            if (kept != Jobs.NONE && !target.blocks(arc.jobClass())) {
                if (!arriving) {
                    enqueue(network.jobs.node[kept], job, arc);
                    return;
                }
                kept = Jobs.NONE;
            }
            if (arc.switches()) {
                network.census.switchClass(job, arc.jobClass());
            }
            if (arc.crosses() && !network.borders.cross(job, arc, kept)) {
                return;
            }
            if (target.entrances != null && target.blocks(arc.jobClass())) {
                blocking.hold(job, arc, kept);
                return;
            }
            arc = target.receive(job, arc.bin(), kept);
        } while (arc != null);
    }

    private void insert(int sender, int job, int arc) {
        if (tail == transit.length) {
            makeRoom();
        }
        int at = tail;
        for (; at > head && transit[at - ENTRY] > sender; at -= ENTRY) {
            System.arraycopy(transit, at - ENTRY, transit, at, ENTRY);
        }
        transit[at] = sender;
        transit[at + 1] = job;
        transit[at + 2] = arc;
        tail += ENTRY;
    }

    private void makeRoom() {
        int[] room = 2 * head >= tail ? transit : new int[2 * tail];
        System.arraycopy(transit, head, room, 0, tail - head);
        transit = room;
        tail -= head;
        head = 0;
    }
}
