package org.queuewright.simulation.internal.event;

import java.util.stream.Stream;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.simulation.internal.job.JobList;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.time.Delay;
import org.queuewright.simulation.internal.time.TimerTree;

/** A node that makes one product from one part of each of its bins. */
final class ActiveSqnNode extends ServiceNode {

    final JobList[] bins;

    private final Delay service;
    private final double meanService;
    private final int binCapacity;
    private final boolean sendsToAll;
    /** The parts of the product in hand, kept until it leaves, as that ends their visits. */
    private final int[] parts;

    private int emptyBins;
    private int product = Jobs.NONE;

    ActiveSqnNode(Network network, int index, SqnNode node) {
        super(network, index, network.blueprint.topology.incoming(index).size());
        emptyBins = network.blueprint.topology.incoming(index).size();
        bins = Stream.generate(() -> new JobList(jobs)).limit(emptyBins).toArray(JobList[]::new);
        parts = new int[bins.length];
        service = delay(node.service(), "service", 0);
        meanService = node.service().mean();
        binCapacity = node.binCapacity();
        sendsToAll = node.routing().rule() == Routing.Rule.ALL;
    }

    @Override
    int timerCount() {
        return 1;
    }

    @Override
    void open() {
        network.unsettle(this);
    }

    @Override
    boolean hasRoom(int bin) {
        return bins[bin].size() < binCapacity;
    }

    @Override
    int waiting(int bin) {
        return bins[bin].size();
    }

    @Override
    double expectedResponse(int jobClass, int bin) {
        return (length(bin) + 1) * meanService;
    }

    @Override
    void admit(int part, int bin, Tally tally) {
        if (network.census.isTask(part)) {
            network.census.detach(part);
        }
        emptyBins -= bins[bin].size() == 0 ? 1 : 0;
        bins[bin].add(part);
        tally.change(network.now, 1, 0, 0);
        network.record(Transition.Kind.ADMITTED, this, part);
        network.unsettle(this);
    }

    @Override
    void settle() {
        if (product != Jobs.NONE || emptyBins > 0) {
            return;
        }
        if (bins.length == 0) {
            product = network.census.enter(0);
            network.record(Transition.Kind.CREATED, this, product);
        } else {
            assemble();
        }
        byClass[jobs.jobClass[product]].change(network.now, 0, 1, 0);
        network.timers.set(firstTimer, after(service.draw(network.now)));
        network.record(Transition.Kind.STARTED, this, product);
    }

    private void assemble() {
        long now = network.now;
        long born = now;
        for (int bin = 0; bin < bins.length; bin++) {
            int part = bins[bin].removeFirst();
            parts[bin] = part;
            emptyBins += bins[bin].size() == 0 ? 1 : 0;
            born = Math.min(born, jobs.born[part]);
            jobs.waited[part] = now - jobs.arrived[part];
            Tally tally = byClass[jobs.jobClass[part]];
            tally.startedAtOnce += jobs.waited[part] == 0 ? 1 : 0;
            tally.change(now, -1, 0, 0);
            if (bin > 0) {
                network.census.count(jobs.jobClass[part], -1);
                recordVisit(Transition.Kind.STARTED, part);
            }
        }
        product = jobs.copy(parts[0]);
        jobs.born[product] = born;
        madeRoom();
    }

    @Override
    void expire(int timer) {
        network.timers.set(firstTimer, TimerTree.NEVER);
        complete(product, 0);
        network.unsettle(this);
    }

    @Override
    void unblock(int receipt) {
        // The node is free once its product has departed.
    }

    @Override
    void depart(int departing, Tally tally) {
        product = Jobs.NONE;
        network.record(Transition.Kind.DEPARTED, this, departing);
        for (int bin = 0; bin < parts.length; bin++) {
            int part = parts[bin];
            byClass[jobs.jobClass[part]].endVisit(jobs.waited[part], network.now - jobs.arrived[part]);
            if (bin > 0) {
                recordVisit(Transition.Kind.DEPARTED, part);
            }
            jobs.recycle(part);
        }
    }

    @Override
    void forward(int made, int receipt) {
        int jobClass = jobs.jobClass[made];
        Outlet outlet = outlets[jobClass];
        if (outlet == null) {
            network.record(Transition.Kind.FINISHED, this, made);
            network.census.end(made, Census.Fate.FINISHED);
        } else if (sendsToAll) {
            long born = jobs.born[made];
            network.traffic.send(made, outlet.arcs[0], receipt);
            for (int arc = 1; arc < outlet.arcs.length; arc++) {
                int copy = jobs.create(jobClass, born);
                network.census.count(jobClass, 1);
                network.record(Transition.Kind.CREATED, this, copy);
                network.traffic.send(copy, outlet.arcs[arc], receipt);
            }
        } else {
            super.forward(made, receipt);
        }
    }

    /** The product stands for the first part in transitions; the others only have visits. */
    private void recordVisit(Transition.Kind kind, int part) {
        if (network.journal != null) {
            network.journal.visit(kind, this, part);
        }
    }
}
