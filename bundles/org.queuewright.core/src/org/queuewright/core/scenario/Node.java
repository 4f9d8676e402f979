package org.queuewright.core.scenario;

/** A place in the network. */
public sealed interface Node permits Source, Station, SqnNode, Router, Fork, Join, Sink, Region {

    /** The number of places or servers that stands for no limit. */
    int UNLIMITED = Integer.MAX_VALUE;

    /** Unique in the scenario; a copy is named like {@code Line[2]}. */
    String name();

    /** How the node chooses among its outgoing links. */
    Routing routing();
}
