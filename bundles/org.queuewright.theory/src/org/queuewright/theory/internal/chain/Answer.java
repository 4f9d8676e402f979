package org.queuewright.theory.internal.chain;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.theory.internal.solver.Findings;

/** The readings of a chain, with the error of each. */
final class Answer {
    /** The error of the mean number of jobs, as a share of it, beyond which the truncation has not settled. */
    private static final double UNSETTLED = 1e-3;
    /** How much more probability than the leak the states that are left out are taken to have. */
    private static final double TAIL = 100;

    /** The doubt about the rate of some jobs, as a share of it, beyond which no mean over them is given. */
    private static final double TOO_RARE = 0.01;

    private final Truncation truncation;
    private final String method;
    private final Readings fine;
    private final Readings coarse;

    /** @param part which distribution of an occupancy to read */
    Answer(Chain chain, Truncation truncation, Function<Occupancy, double[]> part, boolean withShares, String name) {
        this.truncation = truncation;
        Network network = chain.network();
        Tally[] tallies = {new Tally(network.notes(), withShares), new Tally(network.notes(), withShares)};
        double[] first = part.apply(truncation.fine());
        double[] second = Arrays.copyOf(part.apply(truncation.coarse()), first.length);
        for (int rank = 0; rank < first.length; rank++) {
            if (first[rank] > 0 || second[rank] > 0) {
                chain.tally(rank, tallies, new double[] {first[rank], second[rank]});
            }
        }
        fine = new Readings(network, tallies[0]);
        coarse = new Readings(network, tallies[1]);
        method = String.format(
                Locale.ROOT, truncation.isComplete() ? "%s of %,d states" : "%s cut to %,d states", name, first.length);
        TheoryValue jobs = read(each -> each.tally().of(Quantity.PRESENT, Findings.NETWORK, OptionalInt.empty()), 1)
                .orElseThrow();
        NoChain.unless(
                jobs.errorBound() <= UNSETTLED * Math.max(1, jobs.value()),
                "its figures keep changing as more states are taken in, so a queue may be growing without end");
    }

    Optional<TheoryValue> longRun(int node, OptionalInt jobClass, Measure measure, OptionalDouble at) {
        // A mean over rare jobs rests on rare states, and is that much less sure.
        double jobs = fine.jobsBehind(node, jobClass, measure);
        double all = IntStream.range(0, fine.network().scenario().nodes().size())
                .mapToDouble(each -> fine.tally().of(Quantity.OFFERED, each, OptionalInt.empty()))
                .max()
                .orElse(0);
        if ((TAIL * truncation.fine().leak() + truncation.fine().error()) * all / jobs > TOO_RARE) {
            return Optional.empty();
        }
        double scale =
                switch (measure.unit()) {
                    case TIME -> 1 / jobs;
                    case RATE -> all;
                    default -> Double.isNaN(jobs) ? 1 : all / jobs;
                };
        return read(each -> each.longRun(node, jobClass, measure, at), scale);
    }

    /** @param scale how much the value would change if all probability moved to other states */
    Optional<TheoryValue> read(ToDoubleFunction<Readings> reading, double scale) {
        double value = reading.applyAsDouble(fine);
        double rough = reading.applyAsDouble(coarse);
        double error = truncation.errorFactor() * Math.abs(Double.isFinite(rough) ? value - rough : value)
                + (TAIL * truncation.fine().leak() + truncation.fine().error()) * Math.max(scale, value);
        return Double.isFinite(value + error)
                ? Optional.of(new TheoryValue(value, method, true, error))
                : Optional.empty();
    }
}
