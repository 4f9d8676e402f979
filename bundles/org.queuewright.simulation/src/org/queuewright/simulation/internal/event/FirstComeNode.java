package org.queuewright.simulation.internal.event;

import java.util.List;
import org.queuewright.simulation.internal.time.Delay;
import org.queuewright.simulation.internal.time.ExponentialTimes;

/**
 * A source or sink in {@link FirstComeLoop}, and what a station has in common with them. In a large network each object
 * that an event touches is a cache miss, so a node draws, routes and counts by itself, and reports to its tally when asked.
 */
sealed class FirstComeNode permits FirstComeStation {

    final int firstTimer;
    long served;

    /** The gaps of a source, or the services of a station. */
    private final Delay delay;

    /** Null unless they are exponential. */
    private final ExponentialTimes exponential;

    private Outlet outlet;
    private FirstComeNode onlyTarget;
    private int firstTarget;
    /** Zero unless routing is by probability. */
    private int pickBits;

    private long picks = RandomOutlet.NO_PICKS;

    FirstComeNode(int firstTimer, Delay delay) {
        this.firstTimer = firstTimer;
        this.delay = delay;
        exponential = delay == null ? null : delay.copyIfExponential();
    }

    /** Adds this node's targets to those of all. */
    final void connect(Outlet way, FirstComeNode[] nodes, List<FirstComeNode> targets) {
        outlet = way;
        firstTarget = targets.size();
        for (Arc arc : way.arcs) {
            targets.add(nodes[arc.target().index]);
        }
        onlyTarget = way.arcs.length == 1 ? targets.get(firstTarget) : null;
        pickBits = way instanceof RandomOutlet random ? random.bits : 0;
    }

    final FirstComeNode choose(FirstComeNode[] targets) {
        if (onlyTarget != null) {
            return onlyTarget;
        }
        if (pickBits == 0) {
            return targets[firstTarget + outlet.pick()];
        }
        long ahead = picks == RandomOutlet.NO_PICKS ? ((RandomOutlet) outlet).drawAhead() : picks;
        picks = ahead >>> pickBits;
        return targets[firstTarget + RandomOutlet.first(ahead, pickBits)];
    }

    /** When a gap or a service that starts now ends. */
    final long end(long now) {
        return now + (exponential != null ? exponential.draw() : delay.draw(now));
    }

    /** Hands over what has been counted since the last call. */
    void report(Tally tally, long now) {
        tally.served += served;
        served = 0;
    }
}
