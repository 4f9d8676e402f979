package org.queuewright.simulation.internal.event;

import org.queuewright.core.result.Transition;
import org.queuewright.simulation.internal.job.IntList;
import org.queuewright.simulation.internal.job.Jobs;

/**
 * Blocking after service. A sender that could be blocked keeps a <em>receipt</em>, a second record of the job, in the
 * job's place. The job itself, or its tasks, queue at the entrance of their target, and the receipt is released when the
 * last has got in. Every job for a blocking node goes this way, room or not, so that none can overtake another.
 */
final class Blocking {

    private static final byte COUNTED = 1;

    private final Network network;
    private final Jobs jobs;
    private final Census census;
    /** Pairs of a job and its receipt. */
    private final IntList finished = new IntList();
    /** A list of work in place of recursion: one departure can release a line of any length. */
    private final IntList withRoom = new IntList();

    private boolean pending;

    Blocking(Network network) {
        this.network = network;
        jobs = network.jobs;
        census = network.census;
    }

    boolean isPending() {
        return pending;
    }

    /** Makes a record into a receipt, which stays open at least until {@link #close}. */
    int open(int receipt, ActiveNode sender) {
        jobs.node[receipt] = sender.index;
        jobs.outstanding[receipt] = 1;
        jobs.mark[receipt] = 0;
        return receipt;
    }

    /** All jobs of the receipt are sent. */
    void close(int receipt) {
        settleOne(receipt);
        admit();
        if (jobs.outstanding[receipt] > 0) {
            ActiveNode sender = network.nodes[jobs.node[receipt]];
            network.record(Transition.Kind.BLOCKED, sender, receipt);
            network.unsettle(sender);
        }
    }

    /** Notes a job whose service has ended, to be sent when all of this instant's services have. */
    void finished(int job, int receipt) {
        finished.add(job);
        finished.add(receipt);
        pending = true;
    }

    void moveFinishedJobs() {
        admit();
        for (int i = 0; i < finished.size(); i += 2) {
            int receipt = finished.get(i + 1);
            ActiveNode sender = network.nodes[jobs.node[receipt]];
            sender.forward(finished.get(i), receipt);
            close(receipt);
        }
        finished.clear();
    }

    void hold(int job, Arc arc, int receipt) {
        jobs.receipt[job] = receipt;
        arc.target().entrances[arc.bin()].add(job);
        roomAt(arc.target());
        if (receipt != Jobs.NONE) {
            jobs.outstanding[receipt]++;
            network.nodes[jobs.node[receipt]].heldFor.add(arc.target().index);
            countHeld(job, receipt, 1);
        }
    }

    /** Notes that a blocking node may have room. */
    void roomAt(ActiveNode node) {
        withRoom.add(node.index);
        pending = true;
    }

    /** Lets blocked jobs in wherever there is room. */
    void admit() {
        for (int i = 0; i < withRoom.size(); i++) {
            ActiveNode node = network.nodes[withRoom.get(i)];
            for (int bin = 0; bin < node.entrances.length; bin++) {
                while (node.entrances[bin].size() > 0 && node.hasRoom(bin)) {
                    deliver(node.entrances[bin].removeFirst(), node, bin);
                }
            }
        }
        withRoom.clear();
        pending = false;
    }

    private void deliver(int job, ActiveNode target, int bin) {
        int receipt = jobs.receipt[job];
        if (receipt != Jobs.NONE) {
            ActiveNode sender = network.nodes[jobs.node[receipt]];
            forgetOne(sender.heldFor, target.index);
            countHeld(job, receipt, -1);
            network.unsettle(sender);
            settleOne(receipt);
        }
        target.receive(job, bin, Jobs.NONE);
    }

    /**
     * A held job is in the network only as its sender counts it: once however many copies are held, in the class it had
     * there, and not at all while it is still at its source.
     */
    private void countHeld(int job, int receipt, int more) {
        if (census.isTask(job)) {
            return;
        }
        census.count(jobs.jobClass[job], -more);
        if (network.nodes[jobs.node[receipt]] instanceof ActiveSource source) {
            source.countSent(-more);
            census.tallies.byClass[jobs.jobClass[receipt]].offered -= more;
            jobs.born[job] = network.now;
        } else if (jobs.mark[receipt] != COUNTED) {
            jobs.mark[receipt] = COUNTED;
            census.count(jobs.jobClass[receipt], 1);
        }
    }

    private void settleOne(int receipt) {
        if (--jobs.outstanding[receipt] > 0) {
            return;
        }
        if (jobs.mark[receipt] == COUNTED) {
            census.count(jobs.jobClass[receipt], -1);
        }
        if (network.borders != null) {
            network.borders.leave(receipt);
        }
        network.nodes[jobs.node[receipt]].release(receipt);
        jobs.recycle(receipt);
    }

    private static void forgetOne(IntList targets, int target) {
        int at = targets.size() - 1;
        while (targets.get(at) != target) {
            at--;
        }
        targets.set(at, targets.get(targets.size() - 1));
        targets.removeLast();
    }
}
