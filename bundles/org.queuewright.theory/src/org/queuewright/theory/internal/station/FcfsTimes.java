package org.queuewright.theory.internal.station;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.queuewright.core.scenario.Node;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * The distributions of the times of an admitted job at a birth-death station that serves in order of arrival.
 *
 * <p>An unlimited queue without patience has closed forms. Otherwise the job's place in the queue is followed by
 * uniformization (Jensen): it moves up when a service ends or someone ahead gives up, and may itself give up.
 */
final class FcfsTimes {
    private static final double NEGLIGIBLE = 1e-16;
    private static final long MOST_WORK = 300_000_000;
    private static final int MOST_STEPS = 5_000_000;

    private final BirthDeathChain chain;
    private final BirthDeathChain.Rates rates;
    private final double admitted;
    private final double delayed;
    private Steps steps;

    /** The probabilities of still waiting, of still being present, and of a service yet to begin, after each step of a Poisson clock. */
    private record Steps(double rate, double[] waiting, double[] present, double[] toBegin) {}

    FcfsTimes(BirthDeathChain chain, Means means) {
        this.chain = chain;
        rates = chain.rates();
        admitted = means.admitted() / rates.arrival();
        delayed = means.delayed() / means.admitted();
    }

    /** The probability of waiting longer than a time. */
    double waitsLonger(double time) throws NotApplicable {
        if (delayed == 0 || rates.hasGeometricTail()) {
            return delayed == 0 ? 0 : closedForm().waitsLonger(time);
        }
        return after(time, steps().waiting());
    }

    /** The probability of being present longer than a time. */
    double staysLonger(double time) throws NotApplicable {
        if (delayed == 0) {
            return Math.exp(-rates.service() * time);
        }
        return rates.hasGeometricTail() ? closedForm().staysLonger(time) : after(time, steps().present());
    }

    /** The probability that an offered job is turned away, gives up, or is served only after a longer wait. */
    double missesService(double time) throws NotApplicable {
        if (delayed == 0 || rates.patience() == 0) {
            return 1 - admitted * (1 - waitsLonger(time));
        }
        double[] toBegin = steps().toBegin();
        return 1 - admitted * (1 - delayed + toBegin[0] - after(time, toBegin));
    }

    private ExponentialWait closedForm() {
        return new ExponentialWait(delayed, rates.spare(), rates.service());
    }

    /** The mean response time of the jobs that do not give up. */
    double responseTimeOfServed() throws NotApplicable {
        double[] places = places();
        double served = chain.sum(present -> present < rates.servers() ? 1 : 0) / admitted;
        double waited = 0;
        double wait = 0;
        for (int ahead = 0; ahead < places.length; ahead++) {
            double moving = rates.leaving(rates.servers() + ahead + 1L);
            wait += 1 / moving;
            double lasting = places[ahead] * rates.leaving(rates.servers()) / moving;
            served += lasting;
            waited += lasting * wait;
        }
        return waited / served + 1 / rates.service();
    }

    /** The probability that an admitted job must wait and finds 0, 1, 2 and so on jobs waiting. */
    private double[] places() throws NotApplicable {
        long last = rates.isFull(chain.last()) ? chain.last() - 1 : chain.last();
        while (last >= rates.servers() && chain.probability(last) / admitted < NEGLIGIBLE * NEGLIGIBLE) {
            last--;
        }
        requireSmall(last - rates.servers() < MOST_STEPS);
        return LongStream.rangeClosed(rates.servers(), last)
                .mapToDouble(present -> chain.probability(present) / admitted)
                .toArray();
    }

    private Steps steps() throws NotApplicable {
        if (steps == null) {
            double[] places = places();
            requireSmall((double) places.length * places.length < MOST_WORK);
            steps = follow(places);
        }
        return steps;
    }

    private Steps follow(double[] places) throws NotApplicable {
        double clock = Math.max(rates.leaving((long) rates.servers() + places.length), rates.service());
        DoubleStream.Builder stillWaiting = DoubleStream.builder();
        DoubleStream.Builder stillPresent = DoubleStream.builder();
        DoubleStream.Builder beginning = DoubleStream.builder();
        double waiting = delayed;
        double inService = Math.max(0, 1 - delayed);
        int length = places.length;
        for (int step = 0; waiting + inService > NEGLIGIBLE; step++) {
            requireSmall(step < MOST_STEPS);
            stillWaiting.add(waiting);
            stillPresent.add(waiting + inService);
            beginning.add(length == 0 ? 0 : places[0] * rates.leaving(rates.servers()) / clock);
            inService *= 1 - rates.service() / clock;
            waiting = 0;
            for (int ahead = 0; ahead < length; ahead++) {
                double moving = places[ahead] * rates.leaving((long) rates.servers() + ahead) / clock;
                places[ahead] *= 1 - rates.leaving(rates.servers() + ahead + 1L) / clock;
                waiting += places[ahead];
                if (ahead == 0) {
                    inService += moving;
                } else {
                    places[ahead - 1] += moving;
                    waiting += moving;
                }
            }
            while (length > 0 && places[length - 1] < NEGLIGIBLE * NEGLIGIBLE) {
                length--;
            }
        }
        double[] toBegin = beginning.build().toArray();
        for (int step = toBegin.length - 2; step >= 0; step--) {
            toBegin[step] += toBegin[step + 1];
        }
        return new Steps(
                clock, stillWaiting.build().toArray(), stillPresent.build().toArray(), toBegin);
    }

    private double after(double time, double[] byStep) throws NotApplicable {
        double expected = steps.rate() * time;
        if (expected == 0 || expected > 2.0 * byStep.length + 1000) {
            return expected == 0 ? byStep[0] : 0;
        }
        // The number of steps is Poisson, as is the number of jobs at unlimited servers.
        return new BirthDeathChain(BirthDeathChain.Rates.unlimited(expected, 1, Node.UNLIMITED))
                .sum(step -> step < byStep.length ? byStep[(int) step] : 0);
    }

    private static void requireSmall(boolean small) throws NotApplicable {
        NotApplicable.unless(small, "the queue is too long to follow a job through it");
    }
}
