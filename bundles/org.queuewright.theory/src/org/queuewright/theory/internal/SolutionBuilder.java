package org.queuewright.theory.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.theory.internal.solver.Findings;

/** Picks the wanted values from the findings, with the reasons for those nodes where some are missing. */
final class SolutionBuilder {
    private static final String ALL_METHODS = "all methods";

    private final Scenario scenario;
    private final Findings findings;
    private final Map<String, Integer> nodeIndex = new HashMap<>();
    private final Map<String, Integer> classIndex = new HashMap<>();

    SolutionBuilder(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.findings = findings;
        IntStream.range(0, scenario.nodes().size())
                .forEach(index -> nodeIndex.put(scenario.nodes().get(index).name(), index));
        IntStream.range(0, scenario.classes().size())
                .forEach(index -> classIndex.put(scenario.classes().get(index).name(), index));
    }

    Solution build(List<MeasureKey> wanted) {
        Map<MeasureKey, TheoryValue> values = new LinkedHashMap<>();
        Map<Integer, List<MeasureKey>> missing = new LinkedHashMap<>();
        for (MeasureKey key : wanted) {
            boolean known = key.node().map(nodeIndex::containsKey).orElse(true)
                    && key.jobClass().map(classIndex::containsKey).orElse(true);
            if (known && key.measure().scope() != Measure.Scope.HORIZON) {
                int node = key.node().map(nodeIndex::get).orElse(Findings.NETWORK);
                OptionalInt jobClass =
                        key.jobClass().stream().mapToInt(classIndex::get).findFirst();
                Optional<TheoryValue> value = findings.value(node, jobClass, key.measure(), key.at());
                value.ifPresent(found -> values.put(key, found));
                if (value.filter(TheoryValue::exact).isEmpty() && !isUndefined(node, jobClass, key.measure())) {
                    missing.computeIfAbsent(node, index -> new ArrayList<>()).add(key);
                }
            }
        }
        List<Solution.Declined> declined = new ArrayList<>();
        missing.forEach((node, keys) -> declined.addAll(reasons(node, keys)));
        return new Solution(values, declined);
    }

    /** A mean over no jobs at all, such as the network's response time for a closed class, needs no excuse. */
    private boolean isUndefined(int node, OptionalInt jobClass, Measure measure) {
        return (measure.overJobs() || measure.unit() == Measure.Unit.TIME)
                && findings.certain(
                                node, jobClass, node == Findings.NETWORK ? Measure.THROUGHPUT : Measure.ARRIVAL_RATE)
                        == 0;
    }

    private List<Solution.Declined> reasons(int node, List<MeasureKey> missing) {
        Optional<String> name = missing.get(0).node();
        List<Solution.Declined> declined = new ArrayList<>();
        boolean partlySolved = findings.isSolved(node);
        if (partlySolved) {
            declined.add(new Solution.Declined(name, ALL_METHODS, "none gives an exact " + describe(missing)));
        }
        // Why other methods fail does not explain a missing percentile.
        if (!partlySolved || missing.stream().anyMatch(key -> key.at().isEmpty())) {
            findings.reasons(node)
                    .forEach((reason, methods) ->
                            declined.add(new Solution.Declined(name, String.join(", ", methods), reason)));
        }
        if (declined.isEmpty()) {
            declined.add(new Solution.Declined(name, ALL_METHODS, whyNoneTried(node)));
        }
        return declined;
    }

    private static String describe(List<MeasureKey> keys) {
        String measures =
                keys.stream().map(key -> key.measure().key()).distinct().collect(Collectors.joining(", "));
        return keys.stream().allMatch(key -> key.jobClass().isPresent()) ? measures + " for each class" : measures;
    }

    private String whyNoneTried(int index) {
        Node node = index == Findings.NETWORK ? null : scenario.nodes().get(index);
        if (node instanceof SqnNode || node instanceof Join) {
            return "they are for stations, and not for SQN nodes or joins";
        }
        return node == null
                ? "its figures add up those of the stations, and not all of these are exact"
                : "its flow depends on nodes that are not solved";
    }
}
