package org.queuewright.study.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.Histogram;
import org.queuewright.core.plot.PointDetail;
import org.queuewright.core.plot.Replay;
import org.queuewright.core.plot.StepPath;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.Monitor;
import org.queuewright.study.Progress;
import org.queuewright.study.internal.Solving;
import org.queuewright.theory.Theory;

/** Gathers the detail of one point by running some of its replications again. Limits count work, never time. */
public final class CloserLook {
    private static final int MOST_NODES = 16;
    private static final int MOST_EXACT_STATES = 256;
    private static final long MOST_TRANSITIONS = 10_000_000;
    private static final long POOLED_TRANSITIONS = 2_000_000;
    private static final int MOST_POOLED = 100;

    private final StudyResult result;
    private final int index;
    private final PointResult point;
    private final Scenario scenario;
    private final Monitor monitor;
    private final List<Node> nodes;

    public CloserLook(StudyResult result, int index, Scenario scenario, Monitor monitor) {
        this.result = result;
        this.index = index;
        this.scenario = scenario;
        this.monitor = monitor;
        point = result.points().get(index);
        List<String> culprits = point.diagnosis().map(Diagnosis::nodes).orElse(List.of());
        Map<String, Double> load = point.utilizations();
        nodes = scenario.nodes().stream()
                .filter(node -> node instanceof Station || node instanceof SqnNode)
                .sorted(Comparator.comparing((Node node) -> !culprits.contains(node.name()))
                        .thenComparingDouble(node -> -load.getOrDefault(node.name(), 0.0)))
                .limit(MOST_NODES)
                .toList();
    }

    /** Empty if it was cancelled. */
    public Optional<PointDetail> detail() {
        List<Watch> watches = point.effort().map(this::watch).orElse(List.of());
        if (cancelled()) {
            return Optional.empty();
        }
        List<Watch> pooled = point.diagnosis().isEmpty() ? watches : List.of();
        Pooling pooling = new Pooling(pooled, result.confidence());
        Map<String, double[]> exact = exactStates();
        Map<MeasureKey, Histogram> histograms = new LinkedHashMap<>();
        for (Node node : nodes) {
            pooling.states(node.name(), exact.getOrDefault(node.name(), new double[0]))
                    .ifPresent(found -> histograms.put(MeasureKey.of(node.name(), Measure.STATE_PROBABILITY), found));
        }
        for (MeasureKey key :
                pooled.isEmpty() ? Set.<MeasureKey>of() : pooled.get(0).waits().keySet()) {
            pooling.waits(key, scenario.slot().orElse(0)).ifPresent(found -> histograms.put(key, found));
        }
        Optional<Replay> replay = watches.stream()
                .findFirst()
                .filter(first -> first.now() > 0)
                .map(first -> {
                    Effort effort = point.effort().orElseThrow();
                    Map<MeasureKey, StepPath> paths = new LinkedHashMap<>();
                    first.signals()
                            .forEach((key, signal) ->
                                    paths.put(key, signal.path().orElseThrow()));
                    return new Replay(
                            first(effort),
                            pooled.size(),
                            effort.warmup(),
                            first.now(),
                            first.cut(),
                            !effort.engine().equals("event"),
                            paths,
                            pooled.isEmpty()
                                    ? List.of()
                                    : settling().stream()
                                            .map(pooling::convergence)
                                            .toList(),
                            first.visits(),
                            first.history());
                });
        return Optional.of(new PointDetail(index, scenario, nodes, histograms, replay));
    }

    /** Of a run that halted, the replication worth seeing is the last, in which it did. */
    private static int first(Effort effort) {
        return effort.halted().isPresent() ? effort.replications() - 1 : 0;
    }

    private List<Watch> watch(Effort run) {
        Effort effort = new Effort(
                "event",
                run.replications(),
                run.completions(),
                run.warmup(),
                run.end(),
                run.steadyState(),
                run.halted());
        int wanted = point.diagnosis().isPresent() ? 1 : Math.min(MOST_POOLED, effort.replications());
        List<Watch> watches = new ArrayList<>();
        long transitions = 0;
        while (watches.size() < wanted && transitions < POOLED_TRANSITIONS && !cancelled()) {
            double done = Math.max((double) watches.size() / wanted, (double) transitions / POOLED_TRANSITIONS);
            monitor.progress(new Progress(result, index, result.points().size(), done, point));
            Watch watch = new Watch(scenario, nodes, effort, watches.isEmpty(), MOST_TRANSITIONS);
            Simulation.replay(
                    scenario,
                    result.seed(),
                    effort,
                    first(effort) + watches.size(),
                    watch,
                    () -> watch.done() || cancelled());
            transitions += watch.transitions();
            if (watches.isEmpty() || !watch.cut()) {
                watches.add(watch);
            }
        }
        return watches;
    }

    /** The network's number present is fixed in a closed network, and is not the sum over the nodes with a fork. */
    private List<MeasureKey> settling() {
        if (scenario.nodes().stream().anyMatch(SqnNode.class::isInstance)) {
            return List.of(MeasureKey.ofNetwork(Measure.THROUGHPUT));
        }
        boolean whole = nodes.size() > 1
                && scenario.nodes().stream().anyMatch(Source.class::isInstance)
                && scenario.nodes().stream().noneMatch(Fork.class::isInstance);
        return whole
                ? List.of(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT))
                : nodes.stream()
                        .limit(1)
                        .map(node -> MeasureKey.of(node.name(), Measure.NUMBER_PRESENT))
                        .toList();
    }

    /** Theory is asked only about nodes of which it has already said something. */
    private Map<String, double[]> exactStates() {
        Set<String> solved = point.measures().stream()
                .filter(figure -> figure.theory().filter(TheoryValue::exact).isPresent())
                .flatMap(figure -> figure.key().node().stream())
                .collect(Collectors.toSet());
        Map<String, List<MeasureKey>> keys = new LinkedHashMap<>();
        for (Node node : nodes) {
            if (node instanceof Station station && solved.contains(node.name())) {
                keys.put(
                        node.name(),
                        IntStream.rangeClosed(0, Math.min(MOST_EXACT_STATES - 1, station.room()))
                                .mapToObj(MeasureKey.of(node.name(), Measure.STATE_PROBABILITY)::at)
                                .toList());
            }
        }
        Map<String, double[]> exact = new HashMap<>();
        if (!keys.isEmpty()) {
            Solution solution = Theory.solve(
                    scenario, keys.values().stream().flatMap(List::stream).toList());
            keys.forEach((node, states) -> exact.put(
                    node,
                    states.stream()
                            .map(key -> Solving.exact(solution, key))
                            .takeWhile(Optional::isPresent)
                            .mapToDouble(value -> value.orElseThrow().value())
                            .toArray()));
        }
        return exact;
    }

    private boolean cancelled() {
        return monitor.cancelled() || Thread.currentThread().isInterrupted();
    }
}
