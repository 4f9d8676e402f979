package org.queuewright.core.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/**
 * Reduces transitions to the states that last: those after the last transition of an instant. It reports the stations,
 * SQN nodes and joins at time zero, and then each when it changes, a station also for each class. In slotted time it
 * reports them all at the end of every slot instead, after that instant's arrivals and choices.
 */
public final class StateHistory implements Recorder {
    private final Consumer<NodeState> listener;
    private final OptionalDouble slot;
    private final Map<List<String>, Integer> positions = new HashMap<>();
    private final List<NodeState> states = new ArrayList<>();
    private final Map<Integer, NodeState> reported = new HashMap<>();
    private final Set<Integer> touched = new TreeSet<>();
    private double now;
    private long slotsReported;

    public StateHistory(Scenario scenario, Consumer<NodeState> listener) {
        this.listener = listener;
        slot = scenario.slot();
        Topology topology = new Topology(scenario);
        for (int index = 0; index < scenario.nodes().size(); index++) {
            Node node = scenario.nodes().get(index);
            if (node instanceof Station || node instanceof SqnNode || node instanceof Join || node instanceof Region) {
                add(node, "", node instanceof SqnNode ? topology.incoming(index).size() : 0);
            }
            for (int jobClass = 0; jobClass < scenario.classes().size(); jobClass++) {
                if (node instanceof Station && scenario.namesClasses() && topology.visits(index, jobClass)) {
                    add(node, scenario.classes().get(jobClass).name(), 0);
                }
            }
        }
    }

    @Override
    public void transition(Transition step) {
        if (step.time() > now) {
            settle(slot.isPresent() ? Math.round(step.time() / slot.getAsDouble()) - 1 : 0);
            now = step.time();
        }
        Integer whole = positions.get(List.of(step.node(), ""));
        if (whole == null) {
            return;
        }
        NodeState before = states.get(whole);
        set(whole, new NodeState(now, step.node(), "", step.waiting(), step.serving(), step.blocked(), step.bins()));
        Integer ofClass = positions.get(List.of(step.node(), step.jobClass()));
        if (ofClass != null && !step.jobClass().isEmpty()) {
            // A transition moves one job, so all that changed at the station changed for its class.
            NodeState part = states.get(ofClass);
            int waiting = part.waiting() + step.waiting() - before.waiting();
            int serving = part.serving() + step.serving() - before.serving();
            int blocked = part.blocked() + step.blocked() - before.blocked();
            set(ofClass, new NodeState(now, step.node(), step.jobClass(), waiting, serving, blocked, List.of()));
        }
    }

    @Override
    public void visit(Visit visit) {}

    @Override
    public void end(double time) {
        // The margin keeps the last slot of a horizon such as 0.3, which is just under three slots of 0.1.
        settle(slot.isPresent() ? (long) (time / slot.getAsDouble() * (1 + 1e-12)) : 0);
    }

    private void add(Node node, String jobClass, int bins) {
        positions.put(List.of(node.name(), jobClass), states.size());
        touched.add(states.size());
        states.add(new NodeState(0, node.name(), jobClass, 0, 0, 0, Collections.nCopies(bins, 0)));
    }

    private void set(int position, NodeState state) {
        states.set(position, state);
        touched.add(position);
    }

    /** Reports the present state, which in slotted time holds up to the given slot. */
    private void settle(long lastSlot) {
        if (slot.isPresent()) {
            while (slotsReported < lastSlot) {
                double time = BigDecimal.valueOf(slot.getAsDouble())
                        .multiply(BigDecimal.valueOf(++slotsReported))
                        .doubleValue();
                states.forEach(state -> listener.accept(state.at(time)));
            }
            return;
        }
        for (int position : touched) {
            NodeState state = states.get(position);
            NodeState last = reported.put(position, state);
            if (last == null || !last.at(state.time()).equals(state)) {
                listener.accept(state);
            }
        }
        touched.clear();
    }
}
