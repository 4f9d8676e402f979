package org.queuewright.theory.internal.chain;

import java.util.stream.IntStream;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;

/** Where a job stands in a line: by priority, and among equals by the discipline. */
final class WaitingOrder {
    private final Discipline order;
    private final int[] levels;
    /** Orders the classes of one level; jobs of equal keys go in order of arrival. */
    private final double[] keys;

    WaitingOrder(Scenario scenario, Queue queue, Servers servers) {
        order = queue.order();
        levels = scenario.classes().stream()
                .mapToInt(JobClass::priority)
                .map(priority -> queue.discipline() == Discipline.PRIORITY ? priority : 0)
                .toArray();
        keys = IntStream.range(0, levels.length)
                .mapToDouble(jobClass -> key(jobClass, servers.service(0, jobClass)))
                .toArray();
    }

    private double key(int jobClass, Service service) {
        if (order == Discipline.RANDOM) {
            // One order stands for all, which saves states.
            return jobClass;
        }
        return order.ordersByMean() && service != null ? (order == Discipline.SEPT ? 1 : -1) * service.mean() : 0;
    }

    int[] levels() {
        return levels.clone();
    }

    int level(int job) {
        return levels[Job.jobClass(job)];
    }

    void add(Line queue, int job) {
        int run = behind(queue, level(job) - 1);
        while (order != Discipline.LCFS
                && run < queue.runs()
                && level(queue.token(run)) == level(job)
                && keys[Job.jobClass(queue.token(run))] <= keys[Job.jobClass(job)]) {
            run++;
        }
        queue.insert(run, job, 1);
    }

    /** The first run that is less urgent than this. */
    int behind(Line line, int level) {
        int run = 0;
        while (run < line.runs() && level(line.token(run)) <= level) {
            run++;
        }
        return run;
    }
}
