package org.queuewright.simulation.internal.event;

import java.util.stream.Stream;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Link;
import org.queuewright.simulation.internal.job.JobList;

/** What stations and SQN nodes have in common: admission, the end of a service, and departure. */
abstract class ServiceNode extends ActiveNode {

    /** Null unless jobs balk here. */
    Balking balking;

    private Outlet[] overflow;

    ServiceNode(Network network, int index, int bins) {
        super(network, index);
        if (canBlock) {
            entrances = Stream.generate(() -> new JobList(jobs)).limit(bins).toArray(JobList[]::new);
        }
    }

    /** Takes in a job for which there is room. */
    abstract void admit(int job, int bin, Tally tally);

    /** The server of a job that was blocked is free again. */
    abstract void unblock(int receipt);

    @Override
    void connect() {
        super.connect();
        overflow = Outlets.of(this, Link.Trigger.OVERFLOW);
    }

    @Override
    final Arc receive(int job, int bin, int receipt) {
        Tally tally = byClass[jobs.jobClass[job]];
        tally.offered++;
        if (!hasRoom(bin) || balking != null && balking.turnsAway(jobs.jobClass[job], total.present())) {
            return reject(job, tally);
        }
        jobs.arrived[job] = network.now;
        admit(job, bin, tally);
        return null;
    }

    private Arc reject(int job, Tally tally) {
        tally.dropped++;
        Outlet outlet = overflow[jobs.jobClass[job]];
        if (outlet == null) {
            network.record(Transition.Kind.DROPPED, this, job);
            network.lose(job, Census.Fate.DROPPED);
            return null;
        }
        network.record(Transition.Kind.OVERFLOWED, this, job);
        network.loops.pass(this);
        return outlet.choose();
    }

    /** Ends a service. Unless the node {@link #canBeBlocked}, the job has left and its server is free. */
    final void complete(int job, int server) {
        Tally tally = byClass[jobs.jobClass[job]];
        tally.served++;
        network.completions++;
        tally.change(network.now, 0, -1, canBeBlocked ? 1 : 0);
        network.record(Transition.Kind.COMPLETED, this, job);
        if (canBeBlocked) {
            int receipt = network.blocking.open(jobs.copy(job), this);
            jobs.server[receipt] = server;
            network.blocking.finished(job, receipt);
        } else {
            depart(job, tally);
            network.traffic.enqueue(index, job);
        }
    }

    @Override
    final void release(int receipt) {
        unblock(receipt);
        Tally tally = byClass[jobs.jobClass[receipt]];
        tally.change(network.now, 0, 0, -1);
        depart(receipt, tally);
        network.unsettle(this);
    }

    /** Ends the visit of a job that was served. */
    void depart(int job, Tally tally) {
        tally.endVisit(jobs.waited[job], network.now - jobs.arrived[job]);
        network.record(Transition.Kind.DEPARTED, this, job);
        madeRoom();
    }

    final void madeRoom() {
        if (entrances != null) {
            network.blocking.roomAt(this);
        }
    }
}
