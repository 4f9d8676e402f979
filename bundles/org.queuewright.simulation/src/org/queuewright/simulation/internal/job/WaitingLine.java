package org.queuewright.simulation.internal.job;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.JobClass;

/** The jobs that wait at a station, under one discipline. */
public interface WaitingLine {

    /** The one place where disciplines are registered. Processor sharing has no line, unless it has no servers. */
    static WaitingLine of(Discipline discipline, List<JobClass> classes, Jobs jobs, UniformRandomProvider random) {
        return switch (discipline) {
            case FCFS, PS, DPS, GPS, LJF, SEPT, LEPT -> new FirstComeLine(jobs, new int[classes.size()]);
            case PRIORITY ->
                new FirstComeLine(
                        jobs, classes.stream().mapToInt(JobClass::priority).toArray());
            case LCFS -> new LastComeLine(jobs, classes.size());
            case RANDOM -> new RandomLine(jobs, classes.size(), random);
            case SJF, SRPT -> new ShortestFirstLine(jobs);
        };
    }

    void add(int job);

    /** Takes back a job that was preempted. */
    default void putBack(int job) {
        add(job);
    }

    void remove(int job);

    /** The job that a server of these classes would take now, or {@link Jobs#NONE}. It stays in the line. */
    int next(boolean[] classes);

    /** A job preempts one of a strictly higher rank. */
    default long rank(int job, long remainingWork) {
        return 0;
    }

    /** Whether service times must be drawn on arrival. */
    default boolean ordersByWork() {
        return false;
    }
}
