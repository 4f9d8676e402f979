package org.queuewright.theory.internal.chain;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The occupancy from time zero to a horizon, by Jensen's method: the chain takes steps at the events of a Poisson stream
 * that is faster than any of its states. In slotted time the steps are the slots.
 */
final class Uniformization implements Occupancy.Method {
    /** The walk ends once all further steps together could change the distribution by no more than this. */
    private static final double SETTLED = 1e-7;
    /** Few large chains settle sooner, so a walk is not begun unless it can go so far. */
    private static final int USUAL_STEPS = 3000;
    /** A horizon is an extra to the long run, so its work counts several times. */
    private static final int DEARNESS = 8;

    private static final int STEPS_BETWEEN_LOOKS = 16;

    private final boolean slotted;
    private final double warmup;
    private final double horizon;
    private final Budget budget;
    /** The least that the last solution was expected to cost. A larger chain is no slower, and so needs no fewer steps. */
    private double passes;

    Uniformization(OptionalDouble slot, double warmup, double horizon, Budget budget) {
        slotted = slot.isPresent();
        this.warmup = slotted ? slots(warmup, slot.getAsDouble()) : warmup;
        this.horizon = slotted ? slots(horizon, slot.getAsDouble()) : horizon;
        this.budget = budget;
    }

    private static double slots(double time, double slot) {
        double count = Math.rint(time / slot);
        NoChain.unless(
                Math.abs(time / slot - count) <= 1e-12 * count,
                "the horizon and the warm-up must be whole numbers of slots");
        return count;
    }

    @Override
    public double goal(int states) {
        return Math.min(1e-7, 1e-13 * Math.max(1, Math.pow(states / 400.0, 3)));
    }

    @Override
    public void requireWithinReach(Chain chain) {
        chain.requireWithinReach(() -> Survey.likelyStates(chain, horizon), passes);
    }

    @Override
    public Occupancy solve(Chain chain) {
        Generator generator = chain.generator();
        // A little faster than needed, so that the walk cannot alternate for ever.
        double rate = slotted
                ? 1
                : Math.max(
                        1 / horizon,
                        1.02 * DoubleStream.of(generator.leaving()).max().orElseThrow());
        double steps = slotted ? horizon : rate * horizon + spread(rate * horizon);
        passes = DEARNESS * Math.min(steps, USUAL_STEPS);
        budget.expect(passes * generator.work());
        double[] now = chain.initial();
        double[] change = new double[now.length];
        Sum whole = new Sum(now.length, rate * horizon);
        Sum measured = new Sum(now.length, rate * (horizon - warmup));
        Sum last = new Sum(now.length, 1);
        double error = 1e-12;
        double before = 1;
        for (long step = 0; step <= steps; step++) {
            double beyond = moreThan(step, rate * horizon);
            whole.add(now, warmup > 0 ? beyond : 0);
            measured.add(now, beyond - moreThan(step, rate * warmup));
            last.add(now, before - beyond);
            before = beyond;
            budget.spend(DEARNESS * generator.work());
            generator.imbalance(now, 0, change);
            double interval = 1 / rate;
            for (int state = 0; state < now.length; state++) {
                now[state] -= change[state] * interval;
            }
            if (step % STEPS_BETWEEN_LOOKS == 0) {
                // No later step changes more than this one.
                double moved = DoubleStream.of(change).map(Math::abs).sum() * interval;
                if (moved * (steps - step) <= SETTLED || moved < 1e-15) {
                    error += Math.min(SETTLED, moved * (steps - step));
                    break;
                }
            }
        }
        double[] shares = measured.completedBy(now);
        return new Occupancy(
                shares, last.completedBy(now), chain.leak(warmup > 0 ? whole.completedBy(now) : shares), error);
    }

    /** The probability of more than so many steps in a time that has {@code mean} steps on average. */
    private double moreThan(long step, double mean) {
        if (slotted || mean == 0 || Math.abs(step - mean) > spread(mean)) {
            return step < mean ? 1 : 0;
        }
        budget.spend(100 + 20 * (long) Math.sqrt(mean));
        return Gamma.regularizedGammaP(step + 1.0, mean);
    }

    private static double spread(double mean) {
        return 8 * Math.sqrt(mean) + 20;
    }

    /** A weighted mean of distributions, whose whole weight is known beforehand. */
    private static final class Sum {
        private final double[] sums;
        private final double total;
        private double added;

        Sum(int size, double total) {
            sums = new double[size];
            this.total = total;
        }

        void add(double[] distribution, double weight) {
            added += weight;
            for (int state = 0; weight != 0 && state < sums.length; state++) {
                sums[state] += weight * distribution[state];
            }
        }

        double[] completedBy(double[] settled) {
            add(settled, total - added);
            return DoubleStream.of(sums).map(sum -> Math.max(0, sum / total)).toArray();
        }
    }
}
