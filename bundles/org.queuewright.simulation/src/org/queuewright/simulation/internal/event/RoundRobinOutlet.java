package org.queuewright.simulation.internal.event;

/** In turn, with one counter for all classes of the node. */
final class RoundRobinOutlet extends Outlet {

    private final ActiveNode node;

    RoundRobinOutlet(Arc[] arcs, ActiveNode node) {
        super(arcs, true);
        this.node = node;
    }

    @Override
    int pick() {
        return (int) (node.routed++ % arcs.length);
    }
}
