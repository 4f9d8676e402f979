package org.queuewright.study.internal.playback;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Transition.Kind;
import org.queuewright.core.result.Visit;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Topology;
import org.queuewright.simulation.Rerun;
import org.queuewright.study.Moment.Counts;

/** The steps of a replication that lie ahead. The engine stays only a little in front of the reader. */
public final class Steps {
    private static final int SLICE = 64;
    private static final int MOST_TOLD = 6;

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Counts> start = new ArrayList<>();
    private final List<Counts> counts;
    private final Deque<Step> ahead = new ArrayDeque<>();
    private final Rerun rerun;

    /** Of the instant that is not over yet: how the nodes that it touched were before, and its first transitions. */
    private final Map<Integer, Counts> touched = new LinkedHashMap<>();

    private final List<Transition> told = new ArrayList<>();
    private double now;
    private boolean over;

    public Steps(Scenario scenario, long seed, Effort effort, int replication) {
        Topology topology = new Topology(scenario);
        for (int node = 0; node < scenario.nodes().size(); node++) {
            indices.put(scenario.nodes().get(node).name(), node);
            int bins = scenario.nodes().get(node) instanceof SqnNode
                    ? topology.incoming(node).size()
                    : 0;
            start.add(new Counts(0, 0, 0, Collections.nCopies(bins, 0), 0, 0, 0));
        }
        counts = new ArrayList<>(start);
        rerun = new Rerun(scenario, seed, effort, replication, new Listener());
    }

    /** The nodes before anything has happened. */
    public List<Counts> start() {
        return List.copyOf(start);
    }

    public double end() {
        return rerun.end();
    }

    /** Known only when the engine has come to it. */
    public Optional<Diagnosis> halt() {
        return rerun.halt();
    }

    /** Null after the last. */
    public Step peek() {
        while (ahead.isEmpty() && !over) {
            over = !rerun.proceed(SLICE);
            if (over) {
                closeInstant();
            }
        }
        return ahead.peekFirst();
    }

    /** The step that {@link #peek} has shown. */
    public Step take() {
        return ahead.removeFirst();
    }

    public void giveBack(Step step) {
        ahead.addFirst(step);
    }

    private void closeInstant() {
        if (!touched.isEmpty()) {
            List<Step.Change> changes = new ArrayList<>(touched.size());
            touched.forEach((node, before) -> changes.add(new Step.Change(node, before, counts.get(node))));
            ahead.addLast(new Step(now, changes, List.copyOf(told)));
            touched.clear();
            told.clear();
        }
    }

    private final class Listener implements Recorder {
        @Override
        public void transition(Transition step) {
            if (step.time() > now) {
                closeInstant();
                now = step.time();
            }
            int node = indices.get(step.node());
            Counts old = counts.get(node);
            touched.putIfAbsent(node, old);
            Kind kind = step.kind();
            boolean lost = kind == Kind.DROPPED || kind == Kind.OVERFLOWED || kind == Kind.ABANDONED;
            counts.set(
                    node,
                    new Counts(
                            step.waiting(),
                            step.serving(),
                            step.blocked(),
                            step.bins(),
                            old.created() + (kind == Kind.CREATED ? 1 : 0),
                            old.finished() + (kind == Kind.FINISHED ? 1 : 0),
                            old.lost() + (lost ? 1 : 0)));
            if (told.size() < MOST_TOLD) {
                told.add(step);
            }
        }

        @Override
        public void visit(Visit visit) {}

        @Override
        public void end(double time) {}
    }
}
