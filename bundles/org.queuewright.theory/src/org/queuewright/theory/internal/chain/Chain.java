package org.queuewright.theory.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The part of a chain that has been explored. States are <em>kept</em> once their transitions are known, and are ranked
 * in that order. Those that have only been met form the frontier, which is taken in where most probability flows to it.
 */
final class Chain {
    private static final int FRONTIER = -1;
    private static final int QUEUED = -2;
    private static final double LEAST_FLOW = 1e-250;

    /** How far beyond reach a survey must find the chain, to allow for its noise. */
    private static final double SURVEY_MARGIN = 3;

    private final Network network;
    private final Budget budget;
    private final StateTable table = new StateTable();
    private final double[] initial;
    // By number.
    private int[] ranks = new int[0];
    private double[] inflows = new double[0];
    // By rank.
    private int[] numbers = new int[256];
    private int[] rowStarts = new int[257];
    // By transition.
    private int[] targets = new int[1024];
    private double[] rates = new double[1024];

    private int transitions;
    private int kept;
    /** The states up to here in {@link #numbers} are kept or about to be. */
    private int queued;
    /** No state with a lower number is on the frontier. */
    private int oldest;
    /** The work of finding the transitions of the kept states. */
    private long keepingWork;

    Chain(Network network, Budget budget) {
        this.network = network;
        this.budget = budget;
        List<Double> chances = new ArrayList<>();
        network.initialStates((state, probability) -> {
            int number = meet(state);
            if (number == chances.size()) {
                chances.add(0.0);
                enqueue(number);
            }
            chances.set(number, chances.get(number) + probability);
            inflows[number] += probability;
            if (isFull()) {
                throw tooLarge();
            }
        });
        initial = chances.stream().mapToDouble(Double::doubleValue).toArray();
        while (kept < initial.length) {
            keepNext(Double.POSITIVE_INFINITY);
        }
    }

    Network network() {
        return network;
    }

    int size() {
        return kept;
    }

    boolean isComplete() {
        return kept == table.size();
    }

    boolean isFull() {
        return !budget.holds(table.size(), transitions);
    }

    NoChain tooLarge() {
        return budget.tooLarge(table.size());
    }

    /** The distribution at time zero. */
    double[] initial() {
        return Arrays.copyOf(initial, kept);
    }

    /** Keeps the likeliest states, up to {@code most}; beyond {@code least}, only those whose inflow is {@code worthwhile}. */
    void grow(int least, int most, double worthwhile) {
        double threshold = 1;
        while (!isComplete() && !isFull() && kept < most && (kept < least || threshold > worthwhile)) {
            double highest = 0;
            while (ranks[oldest] != FRONTIER) {
                oldest++;
            }
            for (int number = oldest; number < table.size(); number++) {
                highest = ranks[number] == FRONTIER ? Math.max(highest, inflows[number]) : highest;
            }
            budget.spend(2L * (table.size() - oldest));
            // Along a thin chain, small steps would each add a few states at the cost of a look at all.
            threshold = highest < worthwhile ? highest * 1e-3 : highest / 4;
            for (int number = oldest; number < table.size(); number++) {
                if (ranks[number] == FRONTIER && inflows[number] >= threshold) {
                    enqueue(number);
                }
            }
            while (kept < queued && kept < most && !isFull()) {
                keepNext(threshold);
            }
            for (; queued > kept; queued--) {
                ranks[numbers[queued - 1]] = FRONTIER;
            }
        }
    }

    /** Keeps all states, if they fit. */
    void complete() {
        for (int number = oldest; number < table.size() && !isFull(); number++) {
            if (ranks[number] == FRONTIER) {
                enqueue(number);
                keepNext(Double.POSITIVE_INFINITY);
                if (kept == Survey.STEPS) {
                    requireWithinReach(() -> Survey.allStates(this), 0);
                }
            }
        }
    }

    /**
     * Declines now if an estimate of the states that are needed leaves no hope. It is made only if that is cheap.
     *
     * @param passes the least work of solving, in passes over the transitions
     */
    void requireWithinReach(DoubleSupplier estimate, double passes) {
        double keeping = (double) keepingWork / kept;
        if (budget.spares(2 * Survey.STEPS * keeping)) {
            double degree = (double) transitions / kept;
            double most = budget.mostStates(degree, keeping + passes * Generator.work(degree, 1));
            double needed = estimate.getAsDouble();
            if (needed > SURVEY_MARGIN * most) {
                throw budget.hopeless(needed, most);
            }
        }
    }

    /** Loads one of the states at time zero. */
    void loadStart() {
        table.load(0, network.state());
    }

    /** The share of all transitions that lead to the frontier under a distribution, which also guides the next growth. */
    double leak(double[] weights) {
        Arrays.fill(inflows, 0);
        double all = 0;
        double leaking = 0;
        for (int rank = 0; rank < kept; rank++) {
            for (int at = rowStarts[rank]; at < rowStarts[rank + 1]; at++) {
                double flow = weights[rank] * rates[at];
                all += flow;
                if (ranks[targets[at]] < 0) {
                    inflows[targets[at]] += flow;
                    leaking += flow;
                }
            }
        }
        for (int number = oldest; number < table.size() && all > 0; number++) {
            inflows[number] /= all;
        }
        return all > 0 ? leaking / all : 0;
    }

    /** The rates among the kept states. */
    Generator generator() {
        budget.spend(10L * transitions);
        int[] starts = new int[kept + 1];
        for (int at = 0; at < transitions; at++) {
            if (ranks[targets[at]] >= 0) {
                starts[ranks[targets[at]] + 1]++;
            }
        }
        for (int rank = 0; rank < kept; rank++) {
            starts[rank + 1] += starts[rank];
        }
        Generator generator = new Generator(
                starts, new int[starts[kept]], new double[starts[kept]], new double[kept], new double[kept]);
        int[] next = starts.clone();
        for (int rank = 0; rank < kept; rank++) {
            for (int at = rowStarts[rank]; at < rowStarts[rank + 1]; at++) {
                int to = ranks[targets[at]];
                generator.leaving()[rank] += rates[at];
                if (to < 0) {
                    generator.leaking()[rank] += rates[at];
                } else {
                    generator.sources()[next[to]] = rank;
                    generator.rates()[next[to]++] = rates[at];
                }
            }
        }
        return generator;
    }

    /** The ranks of the states that a state leads to, itself included. None of them may have a way to the frontier. */
    int[] reachable(int from) {
        BitSet seen = new BitSet();
        seen.set(from);
        List<Integer> found = new ArrayList<>(List.of(from));
        for (int index = 0; index < found.size(); index++) {
            int rank = found.get(index);
            for (int at = rowStarts[rank]; at < rowStarts[rank + 1]; at++) {
                if (!seen.get(ranks[targets[at]])) {
                    seen.set(ranks[targets[at]]);
                    found.add(ranks[targets[at]]);
                }
            }
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Adds a state and its transitions to each tally, with its weight there. */
    void tally(int rank, Tally[] tallies, double[] weights) {
        table.load(numbers[rank], network.state());
        network.observe();
        for (int index = 0; index < tallies.length; index++) {
            tallies[index].addState(weights[index]);
        }
        double slot = network.scenario().slot().orElse(1);
        network.transitions((next, rate) -> {
            for (int index = 0; index < tallies.length; index++) {
                tallies[index].addTransition(weights[index] * rate / slot);
            }
        });
    }

    private void keepNext(double threshold) {
        int number = numbers[kept];
        int first = transitions;
        table.load(number, network.state());
        long spent = budget.spent();
        network.transitions((next, rate) -> add(number, meet(next), rate));
        keepingWork += budget.spent() - spent;
        ranks[number] = kept;
        rowStarts[++kept] = transitions;
        double leaving = 0;
        for (int at = first; at < transitions; at++) {
            leaving += rates[at];
        }
        for (int at = first; at < transitions; at++) {
            int target = targets[at];
            if (ranks[target] < 0) {
                inflows[target] += Math.max(LEAST_FLOW, inflows[number] * rates[at] / leaving);
                if (ranks[target] == FRONTIER && inflows[target] >= threshold) {
                    enqueue(target);
                }
            }
        }
    }

    private void add(int from, int to, double rate) {
        if (from == to || rate == 0) {
            return;
        }
        // Many outcomes of a slot lead to the same state. The search is kept short, as doubles do no harm.
        for (int at = Math.max(rowStarts[kept], transitions - 64); at < transitions; at++) {
            if (targets[at] == to) {
                rates[at] += rate;
                return;
            }
        }
        if (transitions == targets.length) {
            if (!budget.holds(table.size() / 2, transitions / 2)) {
                throw tooLarge();
            }
            targets = Arrays.copyOf(targets, transitions + transitions / 2);
            rates = Arrays.copyOf(rates, targets.length);
        }
        targets[transitions] = to;
        rates[transitions++] = rate;
    }

    private int meet(Bytes state) {
        int number = table.numberOf(state);
        if (number == ranks.length) {
            ranks = Arrays.copyOf(ranks, 2 * number + 256);
            Arrays.fill(ranks, number, ranks.length, FRONTIER);
            inflows = Arrays.copyOf(inflows, ranks.length);
        }
        return number;
    }

    private void enqueue(int number) {
        if (queued == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * queued);
            rowStarts = Arrays.copyOf(rowStarts, 2 * queued + 1);
        }
        ranks[number] = QUEUED;
        numbers[queued++] = number;
    }
}
