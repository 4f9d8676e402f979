package org.queuewright.theory;

import static org.queuewright.core.measure.Measure.DELAY_PROBABILITY;
import static org.queuewright.core.measure.Measure.NUMBER_WAITING;
import static org.queuewright.core.measure.Measure.STATE_PROBABILITY;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.batches;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.exact;
import static org.queuewright.theory.Models.exp;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ScenarioBuilder;

/** Batches at several servers of rate 1. */
class BatchServersTest {
    private static final int STATES = 250;

    @ParameterizedTest
    @CsvSource({"3, 3, false", "2, 5, false", "7, 2, false", "4, 2, true"})
    void agreesWithTheSolvedGenerator(int servers, double mean, boolean random) {
        Distribution size = random ? new Geometric(1 / mean) : new Constant(mean);
        double rate = 0.5 * servers / mean;
        double[] states = states(rate, size, servers);
        double waiting = 0;
        double startAtOnce = 0;
        for (int present = 0; present < STATES; present++) {
            waiting += states[present] * Math.max(0, present - servers);
            startAtOnce += states[present]
                    * IntStream.range(0, servers - present)
                            .mapToDouble(ahead -> 1 - size.cdf(ahead))
                            .sum();
        }
        ScenarioBuilder model = batches(rate, size, servers);
        assertExact(waiting, model, atDesk(NUMBER_WAITING));
        assertExact(1 - startAtOnce / mean, model, atDesk(DELAY_PROBABILITY));
        assertExact(states[servers], model, atDesk(STATE_PROBABILITY).at(servers));
    }

    @ParameterizedTest
    @ValueSource(doubles = {9900, 9999.99})
    void batchesOfOneGiveErlangC(double rate) {
        for (Measure measure : List.of(NUMBER_WAITING, DELAY_PROBABILITY)) {
            assertExact(
                    exact(desk(exp(rate), Queue.DEFAULT, 10_000, exp(1)), atDesk(measure)),
                    batches(rate, new Geometric(1), 10_000),
                    atDesk(measure));
        }
    }

    /** The balance equations, of which the last gives way to the sum of the probabilities. */
    private static double[] states(double rate, Distribution size, int servers) {
        RealMatrix balance = MatrixUtils.createRealMatrix(STATES, STATES);
        for (int from = 0; from < STATES; from++) {
            for (int to = Math.max(0, from - 1); to < STATES; to++) {
                double move = to < from ? Math.min(from, servers) : rate * size.density(to - from);
                balance.addToEntry(to, from, move);
                balance.addToEntry(from, from, -move);
            }
        }
        balance.setRowVector(STATES - 1, new ArrayRealVector(STATES, 1));
        ArrayRealVector sums = new ArrayRealVector(STATES);
        sums.setEntry(STATES - 1, 1);
        return new LUDecomposition(balance).getSolver().solve(sums).toArray();
    }
}
