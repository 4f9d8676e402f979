package org.queuewright.theory.internal.chain;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * Estimates the size of a chain without building it, by capture and recapture. Random walks mark the states that they
 * visit, and further walks count how often they find a mark. Where some states are likelier than others the estimate is
 * too low, so it can show that a chain is too large, and never that it is small enough. The seed is fixed.
 */
final class Survey {

    /** The steps of the walks that mark, and again of those that count. */
    static final int STEPS = 100_000;

    /** Several walks, so that one that strays cannot decide. */
    private static final int LONGEST_WALK = 25_000;
    /** All walks begin alike, so this share of each is passed over. */
    private static final double COMMON_START = 0.2;
    /** Finds come in clumps. With so many added, bad luck cannot inflate the estimate. */
    private static final int SPARE_FINDS = 100;

    private final Network network;
    private final Chain chain;
    private final double horizon;
    private final boolean byRate;
    private final SplittableRandom random = new SplittableRandom(1);
    private final StateTable table = new StateTable();
    private final Bytes chosen = new Bytes();
    private double leaving;
    private int finds;

    private Survey(Chain chain, double horizon, boolean byRate) {
        this.chain = chain;
        this.horizon = horizon;
        this.byRate = byRate;
        network = chain.network();
    }

    /** The states in which the chain spends its time up to a horizon, which may be infinite. */
    static double likelyStates(Chain chain, double horizon) {
        return new Survey(chain, horizon, true).estimate();
    }

    /** The states that it can reach. These walks ignore the rates, and so get to rare states too. */
    static double allStates(Chain chain) {
        return new Survey(chain, Double.POSITIVE_INFINITY, false).estimate();
    }

    private double estimate() {
        BitSet marked = new BitSet();
        walk(marked::set);
        int counted = walk(state -> finds += marked.get(state) ? 1 : 0);
        return (double) marked.cardinality() * counted / (finds + SPARE_FINDS);
    }

    /** Gives the number of visits. */
    private int walk(IntConsumer visitor) {
        int visits = 0;
        for (int steps = 0; steps < STEPS; ) {
            chain.loadStart();
            double time = 0;
            for (int step = 0; step < LONGEST_WALK && time < horizon; step++) {
                steps++;
                leaving = 0;
                network.transitions(this::consider);
                if (leaving == 0) {
                    break;
                }
                time += 1 / leaving;
                int state = table.numberOf(chosen);
                table.load(state, network.state());
                if (step > COMMON_START * LONGEST_WALK || time > COMMON_START * horizon) {
                    visitor.accept(state);
                    visits++;
                }
            }
        }
        return visits;
    }

    private void consider(Bytes next, double rate) {
        double weight = byRate ? rate : Math.signum(rate);
        leaving += weight;
        if (random.nextDouble() * leaving < weight) {
            chosen.clear();
            chosen.append(next, 0, next.length());
        }
    }
}
