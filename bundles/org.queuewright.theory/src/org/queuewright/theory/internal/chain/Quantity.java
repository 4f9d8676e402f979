package org.queuewright.theory.internal.chain;

/** What is added up over the states and their transitions, at each node and for the network. */
enum Quantity {
    PRESENT,
    WAITING,
    /** Servers at work. */
    BUSY,
    /** Servers that hold a finished job, or one for a paused source. */
    HELD,
    OFFERED,
    SERVED,
    DELAYED,
    DROPPED,
    ABANDONED,
    /** Jobs that leave the network unfinished after they have spent time in it. */
    LOST_LATE
}
