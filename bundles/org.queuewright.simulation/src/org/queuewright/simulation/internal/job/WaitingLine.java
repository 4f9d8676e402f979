package org.queuewright.simulation.internal.job;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Station;

/** The jobs that wait at a station, under one discipline. */
public interface WaitingLine {

    /** The one place where disciplines are registered. Sharing has no line, unless it has no servers. */
    static WaitingLine of(Station station, List<JobClass> classes, Jobs jobs, UniformRandomProvider random) {
        Queue queue = station.queue();
        int[] priority = classes.stream().mapToInt(JobClass::priority).toArray();
        if (queue.discipline() == Discipline.PRIORITY && queue.within() == Discipline.FCFS) {
            return new FirstComeLine(jobs, priority);
        }
        Supplier<WaitingLine> line = () -> switch (queue.order()) {
            case FCFS, PRIORITY, PS, DPS, GPS -> new FirstComeLine(jobs, new int[classes.size()]);
            case LCFS -> new LastComeLine(jobs, classes.size());
            case RANDOM -> new RandomLine(jobs, classes.size(), random);
            case SJF, SRPT -> new WorkLine(jobs, 1);
            case LJF -> new WorkLine(jobs, -1);
            case SEPT -> new FirstComeLine(jobs, ranksByMean(station, 1));
            case LEPT -> new FirstComeLine(jobs, ranksByMean(station, -1));
        };
        return queue.discipline() == Discipline.PRIORITY
                ? new PriorityLevels(
                        jobs, priority, line, queue.within() == Discipline.LCFS || queue.within() == Discipline.SRPT)
                : line.get();
    }

    private static int[] ranksByMean(Station station, int sign) {
        double[] means = station.groups().get(0).service().stream()
                .mapToDouble(time -> time.map(Distribution::mean).orElse(0.0))
                .toArray();
        double[] sorted = Arrays.stream(means).sorted().distinct().toArray();
        return Arrays.stream(means)
                .mapToInt(mean -> sign * Arrays.binarySearch(sorted, mean))
                .toArray();
    }

    void add(int job);

    /** Takes back a job that was preempted. */
    default void putBack(int job) {
        add(job);
    }

    void remove(int job);

    /** The job that a server of these classes would take now, or {@link Jobs#NONE}. It stays in the line. */
    int next(boolean[] classes);

    /** Decides on preemption before {@link #rank} does: a job preempts one of a higher level. */
    default int level(int jobClass) {
        return 0;
    }

    /** A job preempts one of its own level and a strictly higher rank. */
    default long rank(int job, long remainingWork) {
        return 0;
    }

    /** Whether service times must be drawn on arrival. */
    default boolean ordersByWork() {
        return false;
    }
}
