package org.queuewright.study.internal.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.Replay;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.NodeState;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.StateHistory;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** Follows some nodes and the whole network through one replication, in memory that does not grow with its length. */
final class Watch implements Recorder {
    private static final int MOST_VISITS = 2000;
    private static final int MOST_CHANGES = 5000;
    private static final int MOST_CLASSES = 6;
    private static final int MOST_BINS = 6;

    private final Effort effort;
    private final boolean keepsPaths;
    private final long mostTransitions;
    private final StateHistory states;
    private final Map<MeasureKey, Signal> signals = new LinkedHashMap<>();
    private final Map<MeasureKey, Bins> waits = new LinkedHashMap<>();
    private final Map<List<String>, Followed> followed = new HashMap<>();
    private final Map<String, NodeState> before = new HashMap<>();
    private final Set<String> sqnNodes;
    private final List<Visit> visits = new ArrayList<>();
    private final List<NodeState> history = new ArrayList<>();
    private final Signal present;
    private final Signal producing;
    private final Signal finished;
    private long visitCount;
    private long changeCount;
    private long transitions;
    private int producers;
    private double now;
    private boolean over;
    private boolean cut;

    private record Followed(Map<Signal, ToDoubleFunction<NodeState>> signals, Optional<Bins> waits) {}

    Watch(Scenario scenario, List<Node> nodes, Effort effort, boolean keepsPaths, long mostTransitions) {
        this.effort = effort;
        this.keepsPaths = keepsPaths;
        this.mostTransitions = mostTransitions;
        // Without its slots the history tells of changes alone, which say the same in less time.
        states = new StateHistory(
                new Scenario(
                        scenario.name(),
                        scenario.timeUnit(),
                        OptionalDouble.empty(),
                        scenario.parameters(),
                        scenario.classes(),
                        scenario.nodes(),
                        scenario.links()),
                this::change);
        sqnNodes = scenario.nodes().stream()
                .filter(SqnNode.class::isInstance)
                .map(Node::name)
                .collect(Collectors.toSet());
        present = signal(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT), false, true);
        producing = signal(MeasureKey.ofNetwork(Measure.ACTIVITY), false, false);
        finished = signal(MeasureKey.ofNetwork(Measure.SERVED), false, true);
        if (sqnNodes.isEmpty()) {
            signals.keySet().retainAll(Set.of(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT)));
        }
        Topology topology = new Topology(scenario);
        for (int index = 0; index < scenario.nodes().size(); index++) {
            if (nodes.contains(scenario.nodes().get(index))) {
                follow(scenario, topology, index);
            }
        }
    }

    @Override
    public void transition(Transition step) {
        // A steady-state replication goes on a little beyond the common end.
        over |= step.time() > effort.end() * (1 + 1e-12) && effort.halted().isEmpty();
        cut |= !over && transitions >= mostTransitions;
        if (!done()) {
            transitions++;
            now = step.time();
            states.transition(step);
            if (step.kind() == Transition.Kind.FINISHED && !sqnNodes.isEmpty()) {
                finished.add(now, 1);
            }
        }
    }

    @Override
    public void visit(Visit visit) {
        Optional<Bins> all =
                Optional.ofNullable(followed.get(List.of(visit.node(), ""))).flatMap(Followed::waits);
        if (done() || all.isEmpty()) {
            return;
        }
        if (keepsPaths && visitCount++ < MOST_VISITS) {
            visits.add(visit);
        }
        if (visit.end() > effort.warmup()
                && (visit.outcome() == Visit.Outcome.SERVED || visit.outcome() == Visit.Outcome.ABANDONED)) {
            all.get().add(visit.waited(), 1);
            Followed ofClass = followed.get(List.of(visit.node(), visit.jobClass()));
            if (ofClass != null && !visit.jobClass().isEmpty()) {
                ofClass.waits().orElseThrow().add(visit.waited(), 1);
            }
        }
    }

    @Override
    public void end(double time) {
        if (!cut) {
            now = effort.halted().isPresent() ? time : Math.min(time, effort.end());
        }
        states.end(now);
        signals.values().forEach(signal -> signal.finish(now));
    }

    /** Whether the rest of the replication is of no interest. */
    boolean done() {
        return over || cut;
    }

    boolean cut() {
        return cut;
    }

    double now() {
        return now;
    }

    long transitions() {
        return transitions;
    }

    Map<MeasureKey, Signal> signals() {
        return signals;
    }

    Map<MeasureKey, Bins> waits() {
        return waits;
    }

    Replay.Excerpt<Visit> visits() {
        return new Replay.Excerpt<>(visits, visitCount);
    }

    Replay.Excerpt<NodeState> history() {
        return new Replay.Excerpt<>(history, changeCount);
    }

    private void follow(Scenario scenario, Topology topology, int index) {
        Node node = scenario.nodes().get(index);
        MeasureKey waiting = MeasureKey.of(node.name(), Measure.NUMBER_WAITING);
        MeasureKey wait = MeasureKey.of(node.name(), Measure.WAITING_TIME);
        Map<Signal, ToDoubleFunction<NodeState>> own = new LinkedHashMap<>();
        own.put(signal(MeasureKey.of(node.name(), Measure.NUMBER_PRESENT), true, true), NodeState::present);
        if (keepsPaths) {
            own.put(signal(waiting, false, false), NodeState::waiting);
            own.put(signal(MeasureKey.of(node.name(), Measure.UTILIZATION), false, false), NodeState::serving);
            own.put(signal(MeasureKey.of(node.name(), Measure.BLOCKED), false, false), NodeState::blocked);
            IntStream.range(
                            0,
                            node instanceof SqnNode ? topology.incoming(index).size() : 0)
                    .limit(MOST_BINS)
                    .forEach(bin -> own.put(
                            signal(waiting.at(bin), false, false),
                            state -> state.bins().get(bin)));
        }
        boolean station = node instanceof Station;
        followed.put(List.of(node.name(), ""), new Followed(own, station ? waits(wait, scenario) : Optional.empty()));
        IntStream.range(
                        0,
                        station && scenario.namesClasses() ? scenario.classes().size() : 0)
                .filter(jobClass -> topology.visits(index, jobClass))
                .limit(MOST_CLASSES)
                .mapToObj(jobClass -> scenario.classes().get(jobClass).name())
                .forEach(name -> followed.put(
                        List.of(node.name(), name),
                        new Followed(
                                keepsPaths
                                        ? Map.of(signal(waiting.forClass(name), false, false), NodeState::waiting)
                                        : Map.of(),
                                waits(wait.forClass(name), scenario))));
    }

    private Optional<Bins> waits(MeasureKey key, Scenario scenario) {
        return Optional.of(
                waits.computeIfAbsent(key, absent -> new Bins(scenario.slot().orElse(0))));
    }

    private Signal signal(MeasureKey key, boolean shares, boolean marks) {
        Signal signal = new Signal(
                effort.warmup(),
                keepsPaths ? Optional.of(new Thinner()) : Optional.empty(),
                shares ? Optional.of(new Bins(1)) : Optional.empty(),
                marks && effort.end() > 0 ? Optional.of(new Marks(effort.end())) : Optional.empty());
        signals.put(key, signal);
        return signal;
    }

    private void change(NodeState state) {
        if (state.jobClass().isEmpty()) {
            NodeState last = before.put(state.node(), state);
            present.add(state.time(), state.present() - (last == null ? 0 : last.present()));
            if (sqnNodes.contains(state.node())) {
                producers += state.serving() - (last == null ? 0 : last.serving());
                producing.set(state.time(), (double) producers / sqnNodes.size());
            }
        }
        Followed node = followed.get(List.of(state.node(), state.jobClass()));
        if (node != null) {
            node.signals().forEach((signal, value) -> signal.set(state.time(), value.applyAsDouble(state)));
            if (keepsPaths && changeCount++ < MOST_CHANGES) {
                history.add(state);
            }
        }
    }
}
