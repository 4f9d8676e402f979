package org.queuewright.theory.internal.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Solves x = b + x P for a sparse P whose rows sum to 1 at most. States are eliminated, the cheapest first, without a
 * subtraction (Grassmann, Taksar and Heyman). A large core that would fill the matrix is left to Gauss-Seidel sweeps,
 * which rise towards the solution from below. The flow in a loop with no way out is infinite.
 */
final class TrafficEquations {
    private static final double ROUNDING = 1e-12;
    private static final int MOST_FILL = 256;
    private static final int SMALL_CORE = 250;
    private static final long MOST_STEPS = 200_000_000;

    private final double[] inflow;
    private final double[] leak;
    private final double[] flow;
    private final List<Map<Integer, Double>> onward = new ArrayList<>();
    private final List<Set<Integer>> senders = new ArrayList<>();
    private final BitSet remaining = new BitSet();
    private final Deque<Equation> eliminated = new ArrayDeque<>();

    /** The balance of one state: what leaves it for other states is what comes in. */
    private record Equation(int state, double leaving, int[] senders, double[] shares) {}

    TrafficEquations(double[] inflow) {
        this.inflow = inflow.clone();
        flow = new double[inflow.length];
        leak = new double[inflow.length];
        Arrays.fill(leak, 1);
        remaining.set(0, inflow.length);
        for (int state = 0; state < inflow.length; state++) {
            onward.add(new HashMap<>());
            senders.add(new HashSet<>());
        }
    }

    void route(int from, int to, double share) {
        leak[from] = leak[from] - share < ROUNDING ? 0 : leak[from] - share;
        connect(from, to, share);
    }

    /** Returns false if the sweeps did not settle, and the flows are only lower bounds. */
    boolean solve() {
        for (long fill = 1;
                !remaining.isEmpty() && (fill <= MOST_FILL || remaining.cardinality() <= SMALL_CORE);
                fill *= 2) {
            eliminateUpTo(fill);
        }
        boolean settled = remaining.isEmpty() || sweep();
        eliminated.forEach(this::balance);
        return settled;
    }

    double flow(int state) {
        return flow[state];
    }

    private void connect(int from, int to, double share) {
        if (from != to) {
            onward.get(from).merge(to, share, Double::sum);
            senders.get(to).add(from);
        }
    }

    private void eliminateUpTo(long fill) {
        int before;
        do {
            before = eliminated.size();
            for (int state : remaining.stream().toArray()) {
                if ((long) senders.get(state).size() * onward.get(state).size() <= fill) {
                    eliminate(state);
                }
            }
        } while (eliminated.size() > before);
    }

    private Equation equation(int state) {
        int[] from = senders.get(state).stream().mapToInt(Integer::intValue).toArray();
        double leaving = leak[state]
                + onward.get(state).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        return new Equation(
                state,
                leaving,
                from,
                IntStream.of(from)
                        .mapToDouble(sender -> onward.get(sender).get(state))
                        .toArray());
    }

    private void eliminate(int state) {
        Equation equation = equation(state);
        double leaving = equation.leaving();
        for (int sender : equation.senders()) {
            double share = onward.get(sender).remove(state);
            leak[sender] += leaving == 0 ? share : share * leak[state] / leaving;
            onward.get(state).forEach((to, next) -> connect(sender, to, share * next / leaving));
        }
        onward.get(state).forEach((to, next) -> {
            inflow[to] += inflow[state] * next / leaving;
            senders.get(to).remove(state);
        });
        remaining.clear(state);
        eliminated.push(equation);
    }

    private boolean sweep() {
        List<Equation> core = remaining.stream().mapToObj(this::equation).toList();
        long steps = core.stream()
                .mapToLong(equation -> equation.senders().length + 1)
                .sum();
        for (long spent = 0; spent < MOST_STEPS; spent += steps) {
            boolean moved = false;
            for (Equation equation : core) {
                double before = flow[equation.state()];
                balance(equation);
                moved |= flow[equation.state()] > before * (1 + 1e-15);
            }
            if (!moved) {
                return true;
            }
        }
        return false;
    }

    private void balance(Equation equation) {
        double arriving = inflow[equation.state()];
        for (int i = 0; i < equation.senders().length; i++) {
            arriving += flow[equation.senders()[i]] * equation.shares()[i];
        }
        flow[equation.state()] = arriving > 0 ? arriving / equation.leaving() : 0;
    }
}
