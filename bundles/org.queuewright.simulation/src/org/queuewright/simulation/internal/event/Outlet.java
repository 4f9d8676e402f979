package org.queuewright.simulation.internal.event;

/** The arcs by which one class leaves a node, and the rule that picks one. */
abstract class Outlet {

    final Arc[] arcs;

    /** Most nodes have one way on, and take no virtual call for it. Null where the rule must always be asked. */
    private final Arc only;

    Outlet(Arc[] arcs, boolean countsTurns) {
        this.arcs = arcs;
        only = arcs.length == 1 && !countsTurns ? arcs[0] : null;
    }

    final Arc choose() {
        return only != null ? only : arcs[pick()];
    }

    /** The index of the arc to take. */
    abstract int pick();
}
