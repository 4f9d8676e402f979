package org.queuewright.model.internal.bind;

import java.util.ArrayList;
import java.util.List;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.model.Elements;
import org.queuewright.model.internal.syntax.Names;

/** A node of the file with its bound values and its links. Copies are alike, so one place stands for them all. */
final class Place {
    private final int index;
    private final org.queuewright.model.qnet.Node element;
    private final Node node;
    private final int copies;
    private final List<Way> outgoing = new ArrayList<>();
    private final List<Way> incoming = new ArrayList<>();
    private boolean faulty;

    Place(int index, org.queuewright.model.qnet.Node element, Node node, int copies) {
        this.index = index;
        this.element = element;
        this.node = node;
        this.copies = copies;
    }

    int index() {
        return index;
    }

    org.queuewright.model.qnet.Node element() {
        return element;
    }

    Node node() {
        return node;
    }

    int copies() {
        return copies;
    }

    /** Whether its nodes are numbered, as they are even for {@code copies="1"}. */
    boolean hasCopies() {
        return element instanceof org.queuewright.model.qnet.Station station && station.getCopies() != null;
    }

    /** The name of a copy, counted from 1. */
    String name(int copy) {
        return hasCopies() ? node.name() + "[" + copy + "]" : node.name();
    }

    List<Way> outgoing() {
        return outgoing;
    }

    List<Way> incoming() {
        return incoming;
    }

    List<Way> ways(int jobClass, Trigger trigger) {
        return outgoing.stream()
                .filter(way -> way.on() == trigger && way.takes(jobClass))
                .toList();
    }

    /** Whether an error here or in a link from here has been reported, so that further findings would be its echo. */
    boolean faulty() {
        return faulty;
    }

    void markFaulty() {
        faulty = true;
    }

    /** The jobs of a class that {@code initial} puts at each copy. */
    int initial(int jobClass) {
        return node instanceof Station station ? station.initial().getOrDefault(jobClass, 0) : 0;
    }

    /** An SQN node that no link leaves when it is done. */
    boolean finishesProducts() {
        return node instanceof SqnNode && outgoing.stream().noneMatch(way -> way.on() == Trigger.DONE);
    }

    /** The most jobs that can be at a station or in a bin before one is dropped; unlimited if none ever is. */
    int dropsBeyond(int jobClass) {
        if (node instanceof Station station) {
            return station.sureRoom(jobClass);
        }
        return dropsWhenFull() ? ((SqnNode) node).binCapacity() : Node.UNLIMITED;
    }

    boolean dropsWhenFull() {
        return node instanceof Station station && station.queue().mayApply(WhenFull.DROP)
                || node instanceof SqnNode sqn && sqn.whenFull() == WhenFull.DROP;
    }

    boolean drops(int jobClass) {
        return dropsBeyond(jobClass) != Node.UNLIMITED
                && ways(jobClass, Trigger.OVERFLOW).isEmpty();
    }

    boolean losesImpatient(int jobClass) {
        return node instanceof Station station
                && station.queue().rulesFor(jobClass).patience().isPresent()
                && ways(jobClass, Trigger.ABANDON).isEmpty();
    }

    @Override
    public String toString() {
        return Elements.tag(element.eClass()) + " " + Names.quote(node.name());
    }
}
