package org.queuewright.simulation.internal.event;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.job.IntList;

/**
 * Ends a run whose clock stands still. Steps that take no time are counted, since a loop of them with a way out is
 * legal; past a number that no such loop plausibly needs, the nodes that keep stepping are named.
 */
final class LoopGuard {

    private static final long STEPS = 1_000_000;
    private static final long STEPS_FOR_EACH_JOB = 100;
    private static final long STEPS_TO_NAME = 100_000;
    /** Forks send their tasks by recursion. */
    static final int NESTED_FORKS = 200;

    private final Network network;
    private final Set<String> looping = new LinkedHashSet<>();
    private final IntList forks = new IntList();
    private long instant = -1;
    private long stepsLeft;

    LoopGuard(Network network) {
        this.network = network;
    }

    /** Notes a step that took no time. */
    void pass(ActiveNode node) {
        if (instant != network.now) {
            instant = network.now;
            stepsLeft = STEPS + STEPS_FOR_EACH_JOB * network.jobs.capacity();
            looping.clear();
        }
        if (--stepsLeft < 0) {
            looping.add(node.name);
            if (stepsLeft < -STEPS_TO_NAME) {
                throw halt();
            }
        }
    }

    void enterFork(ActiveNode fork) {
        pass(fork);
        forks.add(fork.index);
        if (forks.size() > NESTED_FORKS) {
            IntStream.range(NESTED_FORKS / 2, NESTED_FORKS)
                    .forEach(depth -> looping.add(network.nodes[forks.get(depth)].name));
            throw halt();
        }
    }

    void leaveFork() {
        forks.removeLast();
    }

    private Halt halt() {
        return Halts.zeroTimeLoop(network, List.copyOf(looping));
    }
}
