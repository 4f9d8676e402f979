package org.queuewright.core.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.distribution.Distribution;

/**
 * The waiting room of a station.
 *
 * @param capacity waiting places, not counting jobs in service, or {@link Node#UNLIMITED}
 * @param within under {@link Discipline#PRIORITY}, the discipline among equals
 * @param byClass for those classes, by index, that have rules of their own
 * @param balking in ascending order of {@link Balk#from}
 */
public record Queue(
        int capacity,
        WhenFull whenFull,
        Discipline discipline,
        Preemption preemption,
        Optional<Distribution> patience,
        Discipline within,
        Map<Integer, ClassRules> byClass,
        List<Balk> balking) {
    /** Unlimited, first come first served. */
    public static final Queue DEFAULT =
            new Queue(Node.UNLIMITED, WhenFull.DROP, Discipline.FCFS, Preemption.NONE, Optional.empty());

    /** How the queue treats one class. The weight is for {@link Discipline#DPS} and {@link Discipline#GPS}. */
    public record ClassRules(WhenFull whenFull, Optional<Distribution> patience, double weight) {}

    /** The chance that a job turns away when it finds {@code from} or more present, up to its class's next step. */
    public record Balk(int jobClass, int from, double probability) {
        /** @param steps of one class, in ascending order */
        public static double chance(List<Balk> steps, int present) {
            double chance = 0;
            for (Balk step : steps) {
                chance = step.from <= present ? step.probability : chance;
            }
            return chance;
        }
    }

    public Queue {
        byClass = Map.copyOf(byClass);
        balking = balking.stream().sorted(Comparator.comparingInt(Balk::from)).toList();
    }

    public Queue(
            int capacity,
            WhenFull whenFull,
            Discipline discipline,
            Preemption preemption,
            Optional<Distribution> patience) {
        this(capacity, whenFull, discipline, preemption, patience, Discipline.FCFS, Map.of(), List.of());
    }

    /** The discipline among jobs of equal priority or, where priorities play no part, among all. */
    public Discipline order() {
        return discipline == Discipline.PRIORITY ? within : discipline;
    }

    public ClassRules rulesFor(int jobClass) {
        return byClass.getOrDefault(jobClass, new ClassRules(whenFull, patience, 1));
    }

    public List<Balk> balkingOf(int jobClass) {
        return balking.stream().filter(step -> step.jobClass() == jobClass).toList();
    }

    /** Whether jobs of any class give up. */
    public boolean hasPatience() {
        return patience.isPresent()
                || byClass.values().stream().anyMatch(rules -> rules.patience().isPresent());
    }

    /** Whether this is what a job of some class may do when it finds no room. */
    public boolean mayApply(WhenFull rule) {
        return whenFull == rule || byClass.values().stream().anyMatch(rules -> rules.whenFull() == rule);
    }

    public Queue withCapacity(int places, WhenFull rule) {
        return new Queue(places, rule, discipline, preemption, patience, within, byClass, balking);
    }

    public Queue withDiscipline(Discipline order, Preemption rule) {
        return new Queue(capacity, whenFull, order, rule, patience, within, byClass, balking);
    }

    /** By priority, and by this discipline among equals. */
    public Queue withPriorities(Discipline amongEquals, Preemption rule) {
        return new Queue(capacity, whenFull, Discipline.PRIORITY, rule, patience, amongEquals, byClass, balking);
    }

    public Queue withPatience(Distribution time) {
        return new Queue(capacity, whenFull, discipline, preemption, Optional.of(time), within, byClass, balking);
    }

    public Queue withRules(Map<Integer, ClassRules> rules) {
        return new Queue(capacity, whenFull, discipline, preemption, patience, within, rules, balking);
    }

    public Queue withBalking(List<Balk> steps) {
        return new Queue(capacity, whenFull, discipline, preemption, patience, within, byClass, steps);
    }
}
