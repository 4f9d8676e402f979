package org.queuewright.theory.internal.chain;

import java.util.Arrays;

/**
 * Stands where a simulation has random numbers. A rule is written for one outcome and calls {@link #pick}; it is run
 * again and again, until every sequence of picks has had its turn.
 */
final class Choices {
    private int[] picked = new int[16];
    private boolean[] more = new boolean[16];
    private int replayed;
    private int depth;
    private double probability = 1;

    /** Forgets an enumeration that the budget broke off. */
    void reset() {
        replayed = 0;
        depth = 0;
        probability = 1;
    }

    /** One index of positive probability. */
    int pick(double[] probabilities) {
        if (probabilities.length == 1) {
            return 0;
        }
        int index = possible(probabilities, resume());
        return keep(index, probabilities[index], possible(probabilities, index + 1) < probabilities.length);
    }

    /** One of so many, all equally likely. */
    int pickAmong(int count) {
        if (count == 1) {
            return 0;
        }
        int index = resume();
        return keep(index, 1.0 / count, index + 1 < count);
    }

    /** The probability of the picks of this run. */
    double probability() {
        return probability;
    }

    /** Prepares the next run, and says whether there is one. */
    boolean advance() {
        while (depth > 0 && !more[depth - 1]) {
            depth--;
        }
        replayed = depth;
        if (depth > 0) {
            picked[depth - 1]++;
        }
        depth = 0;
        probability = 1;
        return replayed > 0;
    }

    private int resume() {
        return depth < replayed ? picked[depth] : 0;
    }

    private int keep(int index, double chance, boolean others) {
        if (depth == picked.length) {
            picked = Arrays.copyOf(picked, 2 * depth);
            more = Arrays.copyOf(more, 2 * depth);
        }
        picked[depth] = index;
        more[depth++] = others;
        probability *= chance;
        return index;
    }

    private static int possible(double[] probabilities, int from) {
        int index = from;
        while (index < probabilities.length && probabilities[index] <= 0) {
            index++;
        }
        return index;
    }
}
