package org.queuewright.simulation.internal.event;

import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Source;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.sampling.Sampler;
import org.queuewright.simulation.internal.sampling.Samplers;
import org.queuewright.simulation.internal.time.Delay;
import org.queuewright.simulation.internal.time.TimerTree;

/** Creates jobs. While one of them is blocked the source pauses, and its next gap starts when the last has got in. */
final class ActiveSource extends ActiveNode {

    private final int jobClass;
    final Delay gap;
    private final Sampler batch;

    ActiveSource(Network network, int index, Source source) {
        super(network, index);
        jobClass = source.jobClass();
        gap = delay(source.interarrival(), "interarrival", jobClass);
        batch = source.batch().equals(Source.SINGLY) ? null : Samplers.of(source.batch(), stream("batch", jobClass));
    }

    @Override
    int timerCount() {
        return 1;
    }

    @Override
    void open() {
        startGap();
    }

    @Override
    void expire(int timer) {
        if (canBeBlocked) {
            network.timers.set(firstTimer, TimerTree.NEVER);
        } else {
            startGap();
        }
        network.traffic.enqueue(index, Jobs.NONE);
    }

    /** It is this source's turn among the arrivals of the instant. */
    @Override
    void forward(int none, int noReceipt) {
        long size = batch == null ? 1 : Math.round(batch.next(network.grid.time(network.now)));
        if (!canBeBlocked) {
            for (long i = 0; i < size; i++) {
                emit(Jobs.NONE);
            }
            return;
        }
        int receipt = network.blocking.open(jobs.blank(jobClass), this);
        byClass[jobClass].change(network.now, 0, 0, 1);
        for (long i = 0; i < size; i++) {
            emit(receipt);
            network.blocking.admit();
        }
        network.blocking.close(receipt);
    }

    private void emit(int receipt) {
        int job = network.census.enter(jobClass);
        countSent(1);
        network.record(Transition.Kind.CREATED, this, job);
        if (receipt != Jobs.NONE) {
            jobs.number[receipt] = jobs.number[job];
        }
        network.traffic.send(job, outlets[jobClass].choose(), receipt);
    }

    void countSent(int more) {
        byClass[jobClass].served += more;
    }

    @Override
    void release(int receipt) {
        byClass[jobClass].change(network.now, 0, 0, -1);
        network.record(Transition.Kind.DEPARTED, this, receipt);
        startGap();
    }

    @Override
    boolean isBusy() {
        return total.blocked == 0;
    }

    @Override
    Arc receive(int job, int bin, int receipt) {
        throw new IllegalStateException("a link leads into the source " + name);
    }

    private void startGap() {
        network.timers.set(firstTimer, after(gap.draw(network.now)));
    }
}
