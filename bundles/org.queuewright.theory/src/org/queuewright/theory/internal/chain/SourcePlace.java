package org.queuewright.theory.internal.chain;

import java.util.stream.DoubleStream;
import org.queuewright.core.scenario.Source;
import org.queuewright.theory.internal.solver.Findings;

/** A source: the phase of its gap, and the jobs that it cannot get rid of. */
final class SourcePlace extends Place {
    private static final int LARGEST_BATCH = 1000;

    private final int jobClass;
    private final Phases gap;
    private final double[] batch;
    private final Line phase;
    private final Line held;

    SourcePlace(Network network, int node, Source source) {
        super(network, node);
        jobClass = source.jobClass();
        gap = Phases.ofArrivals(
                source.interarrival(),
                network.scenario().slot(),
                "the gap between arrivals at '" + source.name() + "'");
        batch = sizes(source);
        phase = network.lineIf(gap.count() > 1);
        held = network.lineIf(network.mayBeBlocked(node));
    }

    /** The probabilities of 1, 2, 3, … jobs. */
    private static double[] sizes(Source source) {
        NoChain.unless(source.batch().renewal(), "the batches of '" + source.name() + "' depend on each other");
        DoubleStream.Builder sizes = DoubleStream.builder();
        double below = 0;
        for (int size = 1; below < 1 - 1e-15; size++) {
            NoChain.unless(
                    size <= LARGEST_BATCH,
                    "a batch of '" + source.name() + "' can have more than " + LARGEST_BATCH + " jobs");
            double upTo = source.batch().cdf(size);
            sizes.add(upTo - below);
            below = upTo;
        }
        return sizes.build().toArray();
    }

    @Override
    void begin() {
        phase.set(pick(gap.start()));
    }

    @Override
    int events() {
        return held.size() == 0 ? 1 : 0;
    }

    @Override
    double rate(int event) {
        return gap.rates()[phase.size()];
    }

    @Override
    void fire(int event) {
        int step = pick(gap.steps()[phase.size()]);
        if (step < gap.count()) {
            phase.set(step);
            return;
        }
        phase.set(step == gap.count() ? pick(gap.start()) : step - gap.count() - 1);
        for (int job = pick(batch); job >= 0; job--) {
            network.movement().finish(node, 0, jobClass);
            if (!network.mayBeBlocked(node)) {
                enter();
            }
        }
    }

    @Override
    void hold(int server) {
        held.set(held.size() + 1);
    }

    @Override
    void release(int server) {
        held.set(held.size() - 1);
        enter();
    }

    @Override
    void observe() {
        note(Quantity.HELD, jobClass, Math.min(1, held.size()));
    }

    private void enter() {
        note(Quantity.SERVED, jobClass, 1);
        network.notes().add(Quantity.OFFERED, Findings.NETWORK, jobClass, 1);
    }
}
