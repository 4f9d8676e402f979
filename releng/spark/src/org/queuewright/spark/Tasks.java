package org.queuewright.spark;

import java.io.Serializable;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.queuewright.core.result.PointResult;
import org.queuewright.simulation.Workers;
import org.queuewright.simulation.internal.analysis.Bundle;
import org.queuewright.simulation.internal.analysis.Replications;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.RunTrial;
import org.queuewright.study.internal.Scheduler;

/** What runs on an executor. A task that is stopped fails, so that Spark never takes half a result for a whole one. */
final class Tasks {
    private Tasks() {}

    /** The replications with the numbers from {@code from} to below {@code to}. */
    record Numbers(int from, int to) implements Serializable {}

    static Parcel<Bundle> replicate(Parcel<Replications> replications, Numbers numbers) {
        TaskContext task = TaskContext.get();
        Bundle bundle = replications.open().run(numbers.from(), numbers.to(), task::isInterrupted);
        return whole(Bundle.class, bundle, task.isInterrupted());
    }

    /** All of a point: theory, pilot runs and rounds of replications. */
    static Parcel<PointResult> simulate(Parcel<Point> parcel) {
        TaskContext task = TaskContext.get();
        Point point = parcel.open();
        Monitor killing = new Monitor() {
            @Override
            public boolean cancelled() {
                return task.isInterrupted();
            }
        };
        Scheduler scheduler =
                new Scheduler(Options.defaults(), killing, point.settings().budget());
        try (Workers workers = new Workers(Math.max(1, task.cpuAmount().intValue()))) {
            PointResult result = scheduler.execute(new RunTrial(point), workers, (soFar, fraction) -> {});
            return whole(PointResult.class, result, scheduler.cancelled());
        }
    }

    private static <T> Parcel<T> whole(Class<T> type, T result, boolean stopped) {
        if (stopped) {
            throw new TaskKilledException();
        }
        return Parcel.of(type, result);
    }
}
