package org.queuewright.theory.internal.station;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.queuewright.core.distribution.Quantiles;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.NotApplicable;

/** Adds the distributions to the plain measures of a birth-death station. */
final class BirthDeathFigures implements Figures {
    private final BirthDeathChain chain;
    private final Discipline discipline;
    private final MeanFigures means;
    private final FcfsTimes times;

    /** The probability that a time is exceeded. */
    private interface Survival {
        double beyond(double time) throws NotApplicable;
    }

    BirthDeathFigures(BirthDeathChain chain, Discipline discipline, MeanFigures means) {
        this.chain = chain;
        this.discipline = discipline;
        this.means = means;
        times = new FcfsTimes(chain, means.total());
    }

    @Override
    public Optional<TheoryValue> value(OptionalInt jobClass, Measure measure, OptionalDouble at) {
        if (at.isEmpty()) {
            return means.value(jobClass, measure, at);
        }
        double argument = at.getAsDouble();
        boolean inOrder = discipline == Discipline.FCFS && means.of(jobClass).admitted() > 0;
        double value =
                switch (measure) {
                    case STATE_PROBABILITY -> stateProbability(jobClass, (int) argument);
                    case WAIT_AT_MOST -> inOrder ? atMost(times::waitsLonger, argument) : Double.NaN;
                    case SERVICE_LEVEL -> inOrder ? atMost(times::missesService, argument) : Double.NaN;
                    case WAITING_TIME_PERCENTILE -> inOrder ? percentile(times::waitsLonger, argument) : Double.NaN;
                    case RESPONSE_TIME_PERCENTILE -> inOrder ? percentile(times::staysLonger, argument) : Double.NaN;
                    default -> Double.NaN;
                };
        return Figures.exact(value, means.method());
    }

    @Override
    public OptionalDouble responseTimeOfServed(OptionalInt jobClass) {
        if (chain.rates().patience() == 0 || discipline != Discipline.FCFS) {
            return means.responseTimeOfServed(jobClass);
        }
        try {
            return OptionalDouble.of(times.responseTimeOfServed());
        } catch (NotApplicable e) {
            return OptionalDouble.empty();
        }
    }

    /** Where classes are treated alike, each job present is of a class independently of the others. */
    private double stateProbability(OptionalInt jobClass, int count) {
        if (jobClass.isEmpty() || means.byClass().keySet().equals(Set.of(jobClass.getAsInt()))) {
            return chain.probability(count);
        }
        double share = means.of(jobClass).admitted() / means.total().admitted();
        return discipline == Discipline.PRIORITY ? Double.NaN : chain.probability(count, share);
    }

    private static double atMost(Survival survival, double time) {
        try {
            return Math.max(0, 1 - survival.beyond(time));
        } catch (NotApplicable e) {
            return Double.NaN;
        }
    }

    private static double percentile(Survival survival, double percent) {
        return Double.isNaN(atMost(survival, 0))
                ? Double.NaN
                : Quantiles.invert(time -> atMost(survival, time), percent / 100);
    }
}
