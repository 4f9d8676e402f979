package org.queuewright.theory.internal.chain;

import org.queuewright.core.scenario.SqnNode;

/** An SQN node: its bins, and the product in hand. */
final class SqnPlace extends Place {
    private final int capacity;
    private final Phases service;
    private final Line[] bins;
    private final Line producing;
    /** The finished product, once for each link that has yet to take it. */
    private final Line held;

    SqnPlace(Network network, int node, SqnNode sqn) {
        super(network, node);
        capacity = sqn.binCapacity();
        service = Phases.of(sqn.service(), network.scenario().slot(), "the service time at '" + sqn.name() + "'");
        bins = network.topology().incoming(node).stream()
                .map(link -> network.lineIf(true))
                .toArray(Line[]::new);
        producing = network.lineIf(true);
        held = network.lineIf(network.mayBeBlocked(node));
    }

    @Override
    void begin() {
        network.touch(node);
    }

    @Override
    int events() {
        return producing.size();
    }

    @Override
    double rate(int event) {
        return service.rates()[Job.phase(producing.token(0))];
    }

    @Override
    void fire(int event) {
        int product = producing.take(0);
        int step = pick(service.steps()[Job.phase(product)]);
        if (step < service.count()) {
            producing.append(Job.inPhase(product, step));
        } else {
            note(Quantity.SERVED, Job.jobClass(product), 1);
            network.movement().finish(node, 0, Job.jobClass(product));
        }
    }

    @Override
    boolean hasRoom(int inlet) {
        return bins[inlet].size() < capacity;
    }

    @Override
    void admit(int inlet, int jobClass) {
        bins[inlet].append(Job.of(jobClass, 0, 0) | Job.FRESH);
        network.touch(node);
    }

    @Override
    int length(int inlet, boolean waitingOnly) {
        return bins[inlet].size() + (waitingOnly || isIdle() ? 0 : 1);
    }

    @Override
    void hold(int server) {
        held.append(server);
    }

    @Override
    void release(int server) {
        held.take(0);
    }

    @Override
    void settle() {
        boolean ready = isIdle();
        for (Line bin : bins) {
            ready &= bin.size() > 0;
        }
        if (ready) {
            int jobClass = bins.length == 0 ? 0 : Job.jobClass(bins[0].token(0));
            for (Line bin : bins) {
                bin.take(0);
            }
            producing.append(Job.of(jobClass, pick(service.start()), 0));
        }
    }

    @Override
    void close() {
        for (Line bin : bins) {
            noteDelayed(bin);
        }
    }

    @Override
    void observe() {
        for (Line bin : bins) {
            noteWaiting(bin);
        }
        if (!isIdle()) {
            int jobClass = Job.jobClass((held.size() > 0 ? held : producing).token(0));
            note(held.size() > 0 ? Quantity.HELD : Quantity.BUSY, jobClass, 1);
            notePresent(jobClass, 1);
        }
    }

    private boolean isIdle() {
        return producing.size() + held.size() == 0;
    }
}
