package org.queuewright.theory.internal.chain;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.MarkovianArrivals;
import org.queuewright.core.distribution.PhaseType;

/**
 * A time as a walk through phases. With n phases, the step j below n leads to the phase j, the step n ends the time, and
 * the step n + 1 + j ends it and starts the next in the phase j, as an arrival process with memory does.
 *
 * @param rates of taking a step from each phase; in slotted time each slot has one step
 * @param steps the probability of each step from each phase
 */
record Phases(double[] start, double[] rates, double[][] steps) {
    /** A service that takes no time. No stored state has a job in this phase. */
    static final Phases INSTANT =
            new Phases(new double[] {1}, new double[] {Double.POSITIVE_INFINITY}, new double[][] {{0, 1}});

    private static final double NEGLIGIBLE = 1e-15;
    /** Lets 0.3 be three slots of 0.1. */
    private static final double ROUNDING = 1 + 1e-12;

    /** @param what names the time in a reason, such as "the service time at 'Desk'" */
    static Phases of(Distribution time, OptionalDouble slot, String what) {
        if (slot.isPresent()) {
            return slotted(time, slot.getAsDouble(), what);
        }
        PhaseType law = time.phaseType()
                .orElseThrow(
                        () -> new NoChain(
                                what
                                        + " is not made of exponential phases, so what happens next depends on how long it has lasted, which no state records"));
        return normalized(law, law.rates(), phase -> DoubleStream.of(law.exitRate(phase)));
    }

    static Phases ofArrivals(Distribution gap, OptionalDouble slot, String what) {
        return slot.isEmpty() && gap instanceof MarkovianArrivals process
                ? normalized(
                        process.marginal(),
                        process.d0(),
                        phase -> DoubleStream.concat(
                                DoubleStream.of(0), doubles(process.d1().get(phase))))
                : of(gap, slot, what);
    }

    int count() {
        return start.length;
    }

    boolean isInstant(int phase) {
        return rates[phase] == Double.POSITIVE_INFINITY;
    }

    /** In slotted time: the chance that the time ends in this slot. */
    double ending(int phase) {
        return steps[phase][count()];
    }

    /** In slotted time: the phase in the next slot, if the time goes on. */
    int older(int phase) {
        return Math.min(phase + 1, count() - 1);
    }

    private static Phases normalized(PhaseType first, List<List<Double>> moves, Function<Integer, DoubleStream> ends) {
        double[] rates = new double[first.phases()];
        double[][] steps = new double[rates.length][];
        for (int phase = 0; phase < rates.length; phase++) {
            double[] row = DoubleStream.concat(doubles(moves.get(phase)), ends.apply(phase))
                    .toArray();
            row[phase] = 0;
            double rate = DoubleStream.of(row).sum();
            rates[phase] = rate;
            steps[phase] = DoubleStream.of(row).map(each -> each / rate).toArray();
        }
        return new Phases(doubles(first.start()).toArray(), rates, steps);
    }

    private static DoubleStream doubles(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue);
    }

    /** The phase is the age in slots, unless the time has no memory. */
    private static Phases slotted(Distribution time, double slot, String what) {
        if (time instanceof Geometric geometric) {
            return aging(geometric.p());
        }
        if (time.exponentialRate().isPresent()) {
            return aging(-Math.expm1(-slot * time.exponentialRate().getAsDouble()));
        }
        NoChain.unless(time.renewal(), what + " depends on the draws before it");
        DoubleStream.Builder hazards = DoubleStream.builder();
        double lasting = 1;
        for (int age = 1; lasting > NEGLIGIBLE; age++) {
            NoChain.unless(
                    age <= PhaseType.MOST_PHASES,
                    what + " can last more than " + PhaseType.MOST_PHASES
                            + " slots, and each would need states of its own");
            double longer = 1 - time.cdf(age * slot * (time.atoms().length > 0 ? ROUNDING : 1));
            hazards.add(longer > NEGLIGIBLE ? Math.max(0, 1 - longer / lasting) : 1);
            lasting = longer;
        }
        return aging(hazards.build().toArray());
    }

    private static Phases aging(double... hazards) {
        int count = hazards.length;
        Phases phases = new Phases(
                new double[count], DoubleStream.of(hazards).map(each -> 1).toArray(), new double[count][count + 1]);
        phases.start[0] = 1;
        for (int age = 0; age < count; age++) {
            phases.steps[age][phases.older(age)] = 1 - hazards[age];
            phases.steps[age][count] = hazards[age];
        }
        return phases;
    }
}
