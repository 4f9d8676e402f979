package org.queuewright.simulation;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.simulation.Runs.covers;
import static org.queuewright.simulation.Runs.desk;
import static org.queuewright.simulation.Runs.mm1;
import static org.queuewright.simulation.Runs.sample;
import static org.queuewright.simulation.Runs.steady;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.measure.Measure;

class CoverageTest {
    /** Intervals that truly cover 95% of the time fall below 368 of 400 with probability 0.004. */
    @Test
    void intervalsCoverTheMeanWaitOfAHeavilyLoadedQueue() {
        long covered = LongStream.rangeClosed(1, 400)
                .mapToObj(seed -> steady(mm1(0.9), seed, Runs.within(0.05), desk(Measure.WAITING_TIME)))
                .map(run -> sample(run).interval(0, 0.95))
                .filter(interval -> covers(interval, 0.9 / (1 - 0.9)) && interval.halfWidth() <= 0.05 * interval.mean())
                .count();
        System.out.println("M/M/1 at load 0.9: " + covered + " of 400 intervals cover the mean wait");
        assertTrue(covered >= 368, covered + " of 400");
    }

    /**
     * From thousands of losses in a run to none. At a risk of 0.001 each, more than two misses in 60 runs have a
     * probability of 0.00003; a plain t interval misses in nearly every run that sees no loss.
     */
    @ParameterizedTest
    @ValueSource(ints = {5, 13, 16, 22})
    void guardedIntervalsCoverARareLoss(int capacity) {
        double loss = 0.5 * Math.pow(0.5, capacity + 1) / (1 - Math.pow(0.5, capacity + 2));
        long missed = LongStream.rangeClosed(1, 60)
                .mapToObj(seed -> steady(mm1(0.5, capacity), seed, Runs.exactly(32), desk(Measure.LOSS_PROBABILITY)))
                .filter(run -> !covers(sample(run).guardedInterval(0, 1e-3), loss))
                .count();
        assertTrue(missed <= 2, missed + " of 60");
    }
}
