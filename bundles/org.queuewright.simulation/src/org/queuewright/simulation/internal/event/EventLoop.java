package org.queuewright.simulation.internal.event;

/**
 * Drives a network from instant to instant. All that happens at one instant happens in this order:
 *
 * <ol>
 *   <li>Services end, in file order. Their jobs leave, unless they could be blocked.
 *   <li>Senders that were blocked are released where there is room, and then the jobs that could be blocked move on.
 *   <li>The other jobs and the sources' new ones arrive, in the file order of their senders.
 *   <li>Servers choose and preempt, and then jobs whose patience has run out give up.
 * </ol>
 *
 * Whatever that causes at the same instant, such as the end of a service that takes no time, starts another round.
 */
sealed interface EventLoop permits GeneralLoop, FirstComeLoop {

    /** Runs the instant zero. */
    void open();

    /** Runs whole instants up to the tick {@code end}, stopping early after so many events. Gives their number. */
    long run(long end, long events);

    /** The tick of the next event. */
    long next();

    /** Brings every time average up to now. */
    void catchUp();
}
