package org.queuewright.theory.internal.station;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.queuewright.core.scenario.Node;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * The stationary distribution of the number of jobs in M/M/c/K with exponential patience.
 *
 * <p>Weights are taken relative to the likeliest state and built outwards from it, so that none exceeds 1 and no
 * factorial is formed. They stop where a double can no longer hold them. An unlimited queue without patience has a
 * geometric tail, which is summed in closed form.
 */
final class BirthDeathChain {
    private static final double NEGLIGIBLE = 1e-300;
    private static final int MOST_TERMS = 1_000_000;
    private static final int MOST_STATES = 5_000_000;

    private final Rates rates;
    private final long first;
    private final double[] probabilities;
    /** The probability of all the states of the geometric tail, which starts just after the last one stored. */
    private final double tail;

    /**
     * What defines the chain.
     *
     * @param patience the rate at which one waiting job gives up, or zero
     */
    record Rates(double arrival, double service, int servers, int room, double patience) {
        static Rates unlimited(double arrival, double service, int servers) {
            return new Rates(arrival, service, servers, Node.UNLIMITED, 0);
        }

        double busy(long present) {
            return servers == Node.UNLIMITED ? present : Math.min(present, servers);
        }

        double leaving(long present) {
            return busy(present) * service + (present - busy(present)) * patience;
        }

        /** How much faster all the servers work than jobs arrive, rounded only once. */
        double spare() {
            return Math.fma(servers, service, -arrival);
        }

        boolean hasGeometricTail() {
            return room == Node.UNLIMITED && servers != Node.UNLIMITED && patience == 0;
        }

        boolean isFull(long present) {
            return room != Node.UNLIMITED && present == room;
        }

        long mode() {
            double mode = servers == Node.UNLIMITED || spare() > 0
                    ? arrival / service
                    : servers + (patience > 0 ? -spare() / patience : room);
            return (long) (room == Node.UNLIMITED ? Math.min(mode, 1e15) : Math.min(mode, room));
        }
    }

    /** A chain with a geometric tail must have a load below 1. */
    BirthDeathChain(Rates rates) throws NotApplicable {
        this.rates = rates;
        long mode = rates.mode();
        double[] below = weights(mode, -1);
        double[] above = weights(mode, 1);
        first = mode - below.length + 1;
        probabilities = new double[below.length + above.length - 1];
        Arrays.setAll(probabilities, i -> i < below.length ? below[below.length - 1 - i] : above[i - below.length + 1]);
        double beyond = rates.hasGeometricTail() && last() == rates.servers()
                ? above[above.length - 1] * rates.arrival() / rates.spare()
                : 0;
        double total = DoubleStream.of(probabilities).sum() + beyond;
        Arrays.setAll(probabilities, i -> probabilities[i] / total);
        tail = beyond / total;
    }

    Rates rates() {
        return rates;
    }

    long first() {
        return first;
    }

    /** The last state stored. Only a geometric tail goes beyond it. */
    long last() {
        return first + probabilities.length - 1;
    }

    double probability(long present) {
        if (present > last()) {
            return tail == 0
                    ? 0
                    : probability(last()) * Math.pow(rates.arrival() / rates.leaving(last()), present - last());
        }
        return present < first ? 0 : probabilities[(int) (present - first)];
    }

    /** The probability of so many jobs of a kind, when each is of it independently. NaN if the sum is too long. */
    double probability(int count, double share) {
        if (share == 1) {
            return probability(count);
        }
        // Among more jobs than this, so few of the kind are too unlikely to count.
        double most = Math.min(
                (count + 40 * Math.sqrt(count) + 800) / share, rates.hasGeometricTail() ? Double.MAX_VALUE : last());
        if (!(most <= MOST_TERMS)) {
            return Double.NaN;
        }
        return IntStream.rangeClosed(count, (int) most)
                .mapToDouble(present -> probability(present)
                        * (present == 0 ? 1 : new BinomialDistribution(null, present, share).probability(count)))
                .sum();
    }

    /** Poisson arrivals see the stationary distribution (Wolff). */
    Means means() {
        double dropped = sum(present -> rates.isFull(present) ? 1 : 0);
        double admitted = sum(present -> rates.isFull(present) ? 0 : 1) + tail;
        double delayed = sum(present -> !rates.isFull(present) && rates.busy(present + 1) <= present ? 1 : 0) + tail;
        double busy = sum(rates::busy) + tail * rates.servers();
        double waiting = sum(present -> present - rates.busy(present))
                + (tail == 0 ? 0 : tail * rates.leaving(last()) / rates.spare());
        double arrival = rates.arrival();
        return new Means(
                arrival * dropped,
                arrival * admitted,
                arrival * delayed,
                waiting * rates.patience(),
                busy * rates.service(),
                waiting,
                busy,
                busy);
    }

    /** The expectation over the states stored. */
    double sum(LongToDoubleFunction value) {
        return IntStream.range(0, probabilities.length)
                .mapToDouble(i -> probabilities[i] * value.applyAsDouble(first + i))
                .sum();
    }

    private double[] weights(long mode, int direction) throws NotApplicable {
        DoubleStream.Builder weights = DoubleStream.builder();
        double weight = 1;
        for (long present = mode; weight > NEGLIGIBLE; present += direction) {
            NotApplicable.unless(
                    Math.abs(present - mode) < MOST_STATES,
                    "the number of jobs spreads over more than five million states");
            weights.add(weight);
            if (direction < 0
                    ? present == 0
                    : rates.isFull(present) || rates.hasGeometricTail() && present == rates.servers()) {
                break;
            }
            weight *= direction < 0
                    ? rates.leaving(present) / rates.arrival()
                    : rates.arrival() / rates.leaving(present + 1);
        }
        return weights.build().toArray();
    }
}
