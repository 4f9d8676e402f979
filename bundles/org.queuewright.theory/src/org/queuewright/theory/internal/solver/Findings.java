package org.queuewright.theory.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Link;
import org.queuewright.theory.internal.traffic.Fates;

/** What the solvers have found so far, and their reasons for giving no more. Nodes are known by their index. */
public final class Findings implements Fates {
    /** Stands for the whole network in place of a node. */
    public static final int NETWORK = -1;

    private final Map<Integer, List<Figures>> figures = new HashMap<>();
    private final Map<Integer, Map<String, Set<String>>> methodsByReason = new HashMap<>();

    public void add(int node, Figures found) {
        figures.computeIfAbsent(node, key -> new ArrayList<>()).add(found);
    }

    public void decline(int node, String method, String reason) {
        methodsByReason
                .computeIfAbsent(node, key -> new LinkedHashMap<>())
                .computeIfAbsent(reason, key -> new LinkedHashSet<>())
                .add(method);
    }

    public List<Figures> of(int node) {
        return figures.getOrDefault(node, List.of());
    }

    /** Whether the mean number of jobs at a node is known exactly. */
    public boolean isSolved(int node) {
        return value(node, OptionalInt.empty(), Measure.NUMBER_PRESENT, OptionalDouble.empty())
                .filter(TheoryValue::exact)
                .isPresent();
    }

    /** Forgets why a method did not apply, as it is about to be tried again. */
    void retry(int node, String method) {
        reasons(node).values().forEach(methods -> methods.remove(method));
        methodsByReason.computeIfPresent(node, (key, reasons) -> {
            reasons.values().removeIf(Set::isEmpty);
            return reasons;
        });
    }

    /** Each reason given for a node, with the methods that it rules out. */
    public Map<String, Set<String>> reasons(int node) {
        return methodsByReason.getOrDefault(node, Map.of());
    }

    /** The first exact value or, failing that, the first approximation. */
    public Optional<TheoryValue> value(int node, OptionalInt jobClass, Measure measure, OptionalDouble at) {
        Optional<TheoryValue> approximation = Optional.empty();
        for (Figures found : of(node)) {
            Optional<TheoryValue> value = found.value(jobClass, measure, at);
            if (value.filter(TheoryValue::exact).isPresent()) {
                return value;
            }
            approximation = approximation.or(() -> value);
        }
        return measure == Measure.SERVICE_LEVEL ? serviceLevelOfPatient(node, jobClass, at) : approximation;
    }

    /** Where nobody gives up, all who are admitted are served. */
    private Optional<TheoryValue> serviceLevelOfPatient(int node, OptionalInt jobClass, OptionalDouble at) {
        double admitted = 1 - certain(node, jobClass, Measure.LOSS_PROBABILITY);
        return value(node, jobClass, Measure.WAIT_AT_MOST, at)
                .filter(share -> share.exact() && share.errorBound() == 0)
                .filter(share -> certain(node, jobClass, Measure.ABANDON_PROBABILITY) == 0)
                .flatMap(share -> Figures.exact(admitted * share.value(), share.method()));
    }

    /** A value with no error to carry along, or NaN, which spreads to all that is computed from it. */
    public double certain(int node, OptionalInt jobClass, Measure measure) {
        return value(node, jobClass, measure, OptionalDouble.empty())
                .filter(value -> value.exact() && value.errorBound() == 0)
                .map(TheoryValue::value)
                .orElse(Double.NaN);
    }

    @Override
    public OptionalDouble share(int node, int jobClass, Link.Trigger trigger) {
        ToDoubleFunction<Measure> known = measure -> certain(node, OptionalInt.of(jobClass), measure);
        double offered = known.applyAsDouble(Measure.ARRIVAL_RATE);
        double lost = known.applyAsDouble(Measure.LOSS_PROBABILITY);
        double share =
                switch (trigger) {
                    case DONE -> known.applyAsDouble(Measure.THROUGHPUT) / offered;
                    case OVERFLOW -> lost;
                    case ABANDON -> (1 - lost) * known.applyAsDouble(Measure.ABANDON_PROBABILITY);
                };
        return DoubleStream.of(offered == 0 ? 0 : share)
                .filter(Double::isFinite)
                .findFirst();
    }
}
