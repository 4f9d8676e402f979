package org.queuewright.theory.internal.chain;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The stationary distribution. */
final class LongRun implements Occupancy.Method {
    private static final double FINEST = 1e-14;
    /** How much larger than the residual the error of a probability is taken to be. */
    private static final double CONDITION = 1e4;

    private final Budget budget;
    private double[] weights = new double[0];

    LongRun(Budget budget) {
        this.budget = budget;
    }

    @Override
    public double goal(int states) {
        return Math.min(1e-8, FINEST * Math.max(1, Math.pow(states / 8e3, 3)));
    }

    @Override
    public void requireWithinReach(Chain chain) {
        chain.requireWithinReach(() -> Survey.likelyStates(chain, Double.POSITIVE_INFINITY), 0);
    }

    @Override
    public Occupancy solve(Chain chain) {
        Generator generator = chain.generator();
        int[] closed = generator.closedClasses();
        Deadlocks.among(chain, closed).ifPresent(deadlock -> {
            throw new NoChain("there is no long run. " + deadlock.message().replaceFirst("\\.$", ""), true);
        });
        NoChain.unless(
                closed.length <= 1,
                "chance decides early on which set of states the network stays in for ever, so runs differ in the long run too");
        double[] guess = Arrays.copyOf(weights, chain.size());
        if (closed.length == 1) {
            // The other states are left for good, and keep a weight of exactly zero.
            int[] recurrent = chain.reachable(closed[0]);
            if (recurrent.length < guess.length || weights.length == 0) {
                Arrays.fill(guess, 0);
                IntStream.of(recurrent).forEach(state -> guess[state] = 1.0 / recurrent.length);
            }
        } else if (weights.length == 0) {
            Arrays.fill(guess, 1.0 / guess.length);
        }
        if (closed.length == 1 && generator.leaving()[closed[0]] == 0) {
            return new Occupancy(guess, new double[0], 0, 0);
        }
        // A rough solution shows whether the chain must grow anyway.
        double tolerance = 1e-5;
        weights = guess;
        double finest = chain.isComplete() ? FINEST : Math.max(FINEST, goal(chain.size()) / 100);
        while (true) {
            weights = Balance.solve(generator, weights, tolerance, budget);
            double leak = chain.leak(weights);
            double needed = leak > goal(chain.size()) ? Math.max(finest, leak / 100) : finest;
            if (tolerance <= 10 * needed) {
                return new Occupancy(weights, new double[0], leak, CONDITION * tolerance);
            }
            tolerance = Math.max(needed, tolerance * 1e-5);
        }
    }
}
