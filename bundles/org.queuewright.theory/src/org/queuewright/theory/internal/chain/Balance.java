package org.queuewright.theory.internal.chain;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Solves the balance equations by BiCGSTAB (van der Vorst), preconditioned by an incomplete LU factorization that changes
 * only the diagonal. The condition that the probabilities add up to 1 is added to the equation of the home state, which
 * makes the system regular. The answer is accepted on its true residual alone.
 */
final class Balance {
    private static final int FIRST_RUN = 100;
    private static final int FIRST_SWEEPS = 4;
    /** A home that is this much less likely than another state makes the preconditioner nearly singular. */
    private static final double POOR_HOME = 0.01;

    private final Generator generator;
    private final Budget budget;
    private final int size;
    private final int home;
    private final double pull;
    /** For each state, where its sources of higher rank begin. */
    private final int[] middles;

    private final double[] inversePivots;

    /** @param home a likely state, to which every state that does not leak leads */
    private Balance(Generator generator, int home, Budget budget) {
        this.generator = generator;
        this.home = home;
        this.budget = budget;
        size = generator.size();
        pull = generator.leaving()[home];
        middles = new int[size];
        inversePivots = new double[size];
        int[] starts = generator.starts();
        int[] sources = generator.sources();
        for (int state = 0; state < size; state++) {
            double pivot = generator.leaving()[state] + (state == home ? pull : 0);
            int at = starts[state];
            for (; at < starts[state + 1] && sources[at] < state; at++) {
                int back = Arrays.binarySearch(sources, starts[sources[at]], starts[sources[at] + 1], state);
                pivot -= back < 0 ? 0 : generator.rates()[at] * generator.rates()[back] * inversePivots[sources[at]];
            }
            middles[state] = at;
            inversePivots[state] = 1 / Math.max(pivot, 1e-6 * generator.leaving()[state]);
        }
    }

    /** Improves a guess until the flow that is out of balance is at most this share of all flow. */
    static double[] solve(Generator generator, double[] guess, double tolerance, Budget budget) {
        double[] weights = guess.clone();
        double[] residual = new double[weights.length];
        Balance balance = new Balance(generator, likeliest(weights), budget);
        int sweeps = FIRST_SWEEPS;
        int steps = FIRST_RUN;
        while (true) {
            balance.smooth(weights, sweeps);
            if (weights[balance.home] < POOR_HOME * weights[likeliest(weights)]) {
                balance = new Balance(generator, likeliest(weights), budget);
            }
            double error = balance.residual(weights, residual);
            NoChain.unless(
                    Double.isFinite(error), "its rates are too far apart in size for its equations to be solved");
            if (error <= tolerance) {
                return weights;
            }
            double[] tried = weights.clone();
            balance.iterate(tried, residual, tolerance / 4 * dot(weights, generator.leaving()), steps);
            double after = balance.residual(tried, residual);
            weights = after < error ? tried : weights;
            // After a breakdown or a stall, Gauss-Seidel is slow but sure, and gives a longer run a new start.
            boolean stalled = !(after <= Math.max(tolerance, error / 10));
            sweeps = stalled ? steps / 4 : 0;
            steps = stalled ? Math.min(2 * steps, 100_000) : steps;
        }
    }

    private static int likeliest(double[] weights) {
        int best = 0;
        for (int state = 1; state < weights.length; state++) {
            best = weights[state] > weights[best] ? state : best;
        }
        return best;
    }

    /** Makes the weights a distribution, and gives the share of flow that is out of balance. */
    private double residual(double[] weights, double[] residual) {
        double total =
                DoubleStream.of(weights).map(weight -> Math.max(0, weight)).sum();
        Arrays.setAll(weights, state -> Math.max(0, weights[state]) / total);
        budget.spend(3 * generator.work());
        generator.imbalance(weights, home, residual);
        double norm = 0;
        for (int state = 0; state < size; state++) {
            residual[state] = -residual[state];
            norm += Math.abs(residual[state]);
        }
        return norm / dot(weights, generator.leaving());
    }

    private void iterate(double[] weights, double[] residual, double goal, int steps) {
        double[] shadow = new double[size];
        // A dense shadow does not break down on a residual that sits in a few states.
        Arrays.setAll(shadow, state -> (state * 0x9E3779B97F4A7C15L + 1 >>> 40) * 0x1p-24 - 0.3);
        double[] direction = residual.clone();
        double[] step = new double[size];
        double[] image = new double[size];
        double[] second = new double[size];
        double rho = dot(shadow, residual);
        for (int count = 0; count < steps; count++) {
            budget.spend(5 * generator.work());
            apply(direction, step, image);
            double alpha = rho / dot(shadow, image);
            if (!Double.isFinite(alpha) || advance(weights, residual, alpha, step, image) <= goal) {
                return;
            }
            apply(residual, step, second);
            double omega = dot(second, residual) / dot(second, second);
            if (!Double.isFinite(omega) || advance(weights, residual, omega, step, second) <= goal) {
                return;
            }
            double next = dot(shadow, residual);
            double beta = next / rho * alpha / omega;
            rho = next;
            for (int state = 0; state < size; state++) {
                direction[state] = residual[state] + beta * (direction[state] - omega * image[state]);
            }
        }
    }

    private double advance(double[] weights, double[] residual, double length, double[] step, double[] image) {
        double norm = 0;
        for (int state = 0; state < size; state++) {
            weights[state] += length * step[state];
            residual[state] -= length * image[state];
            norm += Math.abs(residual[state]);
        }
        return norm;
    }

    /** The preconditioner takes the vector to the step, and the equations take that to the image. */
    private void apply(double[] vector, double[] step, double[] image) {
        int[] starts = generator.starts();
        for (int state = 0; state < size; state++) {
            step[state] = (vector[state] + inflow(step, starts[state], middles[state])) * inversePivots[state];
        }
        double total = 0;
        for (int state = size - 1; state >= 0; state--) {
            step[state] += inflow(step, middles[state], starts[state + 1]) * inversePivots[state];
            total += step[state];
        }
        generator.imbalance(step, home, image);
        image[home] += pull * total;
    }

    /** Gauss-Seidel, up and down in turn. */
    private void smooth(double[] weights, int sweeps) {
        int[] starts = generator.starts();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            budget.spend(generator.work());
            double leaked = dot(weights, generator.leaking());
            for (int index = 0; index < size; index++) {
                int state = sweep % 2 == 0 ? index : size - 1 - index;
                double inflow = inflow(weights, starts[state], starts[state + 1]) + (state == home ? leaked : 0);
                // Damped, so that it cannot go round in a cycle.
                weights[state] = 0.1 * weights[state] + 0.9 * inflow / generator.leaving()[state];
            }
        }
    }

    private double inflow(double[] weights, int from, int to) {
        int[] sources = generator.sources();
        double[] rates = generator.rates();
        double sum = 0;
        for (int at = from; at < to; at++) {
            sum += weights[sources[at]] * rates[at];
        }
        return sum;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }
}
