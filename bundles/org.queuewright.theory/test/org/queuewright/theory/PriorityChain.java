package org.queuewright.theory;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** Two priority classes as a truncated Markov chain, solved by iteration: a truth that shares nothing with formulas. */
final class PriorityChain {
    private static final int MOST_PRESENT = 46;
    private static final int STEPS = 1200;

    private final int servers;
    private final boolean preempts;
    private Map<State, Double> probabilities = Map.of(new State(0, 0, 0), 1.0);

    /** The jobs present of each class, and how many of the second class are in service. */
    private record State(int urgent, int other, int otherServed) {}

    PriorityChain(int servers, boolean preempts, double[] arrival, double[] service) {
        this.servers = servers;
        this.preempts = preempts;
        double clock = arrival[0] + arrival[1] + servers * Math.max(service[0], service[1]);
        for (int step = 0; step < STEPS; step++) {
            Map<State, Double> next = new HashMap<>(probabilities);
            probabilities.forEach((state, probability) -> {
                BiConsumer<State, Double> move = (to, rate) -> {
                    if (rate > 0 && to.urgent + to.other <= MOST_PRESENT) {
                        next.merge(state, -probability * rate / clock, Double::sum);
                        next.merge(to, probability * rate / clock, Double::sum);
                    }
                };
                move.accept(choose(state.urgent + 1, state.other, state.otherServed), arrival[0]);
                move.accept(choose(state.urgent, state.other + 1, state.otherServed), arrival[1]);
                move.accept(choose(state.urgent - 1, state.other, state.otherServed), urgentServed(state) * service[0]);
                move.accept(
                        choose(state.urgent, state.other - 1, state.otherServed - 1), state.otherServed * service[1]);
            });
            probabilities = next;
        }
    }

    double waiting(int jobClass) {
        return mean(state -> jobClass == 0 ? state.urgent - urgentServed(state) : state.other - state.otherServed);
    }

    double delayed(int jobClass) {
        return mean(state -> state.urgent + (preempts && jobClass == 0 ? 0 : state.other) >= servers ? 1 : 0);
    }

    private State choose(int urgent, int other, int otherServed) {
        return new State(urgent, other, Math.min(other, Math.max(preempts ? 0 : otherServed, servers - urgent)));
    }

    private int urgentServed(State state) {
        return Math.min(state.urgent, servers - state.otherServed);
    }

    private double mean(ToDoubleFunction<State> value) {
        return probabilities.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * value.applyAsDouble(entry.getKey()))
                .sum();
    }
}
