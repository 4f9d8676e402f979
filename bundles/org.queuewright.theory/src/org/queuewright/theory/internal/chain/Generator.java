package org.queuewright.theory.internal.chain;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The rates of a chain, listed by the state that they lead to, and within that by rising source.
 *
 * @param leaving the whole rate out of each state
 * @param leaking the part of that rate that leads to states which are left out
 */
record Generator(int[] starts, int[] sources, double[] rates, double[] leaving, double[] leaking) {
    int size() {
        return leaving.length;
    }

    /** The multiplications of one pass. */
    long work() {
        return (long) work(rates.length, size());
    }

    static double work(double transitions, int states) {
        return transitions + 4.0 * states;
    }

    /** Outflow less inflow at each state. What leaks comes back at {@code home}. */
    void imbalance(double[] weights, int home, double[] result) {
        double leaked = 0;
        for (int state = 0; state < leaving.length; state++) {
            double sum = weights[state] * leaving[state];
            for (int at = starts[state], end = starts[state + 1]; at < end; at++) {
                sum -= weights[sources[at]] * rates[at];
            }
            result[state] = sum;
            leaked += weights[state] * leaking[state];
        }
        result[home] -= leaked;
    }

    /** One state from each set of states that the chain can enter and never leave. */
    int[] closedClasses() {
        int[] pending = new int[size()];
        BitSet open = new BitSet();
        IntStream.range(0, size())
                .filter(state -> leaking[state] > 0)
                .forEach(state -> markLeadingTo(state, open, pending));
        // Every closed class gets a root. Any other root leads to a later one, which marks it on the way back.
        BitSet marked = (BitSet) open.clone();
        int[] roots = IntStream.range(0, size())
                .filter(state -> markLeadingTo(state, marked, pending))
                .toArray();
        return IntStream.range(0, roots.length)
                .map(index -> roots[roots.length - 1 - index])
                .filter(root -> markLeadingTo(root, open, pending))
                .toArray();
    }

    /** Says whether the state was still unmarked. */
    private boolean markLeadingTo(int target, BitSet marked, int[] pending) {
        if (marked.get(target)) {
            return false;
        }
        marked.set(target);
        pending[0] = target;
        for (int count = 1; count > 0; ) {
            int state = pending[--count];
            for (int at = starts[state]; at < starts[state + 1]; at++) {
                if (!marked.get(sources[at])) {
                    marked.set(sources[at]);
                    pending[count++] = sources[at];
                }
            }
        }
        return true;
    }
}
