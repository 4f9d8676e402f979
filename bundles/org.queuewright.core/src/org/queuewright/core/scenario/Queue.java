package org.queuewright.core.scenario;

import java.util.Optional;
import org.queuewright.core.distribution.Distribution;

/**
 * The waiting room of a station.
 *
 * @param capacity waiting places, not counting jobs in service, or {@link Node#UNLIMITED}
 */
public record Queue(
        int capacity,
        WhenFull whenFull,
        Discipline discipline,
        Preemption preemption,
        Optional<Distribution> patience) {

    /** Unlimited, first come first served. */
    public static final Queue DEFAULT =
            new Queue(Node.UNLIMITED, WhenFull.DROP, Discipline.FCFS, Preemption.NONE, Optional.empty());

    public Queue withCapacity(int places, WhenFull rule) {
        return new Queue(places, rule, discipline, preemption, patience);
    }

    public Queue withDiscipline(Discipline order, Preemption rule) {
        return new Queue(capacity, whenFull, order, rule, patience);
    }

    public Queue withPatience(Distribution time) {
        return new Queue(capacity, whenFull, discipline, preemption, Optional.of(time));
    }
}
