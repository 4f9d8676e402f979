package org.queuewright.study.internal.verdict;

import java.time.Duration;
import java.util.List;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.model.ModelFile;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.Scheduler;
import org.queuewright.study.internal.Task;

/** Verification against values that the test supplies in place of theory. */
final class Trials {
    private Trials() {}

    static PointResult against(Solution solution, ModelFile model, Options.Builder builder, double risk) {
        Options options = builder.budget(Duration.ofMinutes(5)).build();
        Task task = new Task(Plan.chosen(model, options), 0, point -> new TheoryTrial(point, solution, risk));
        return new Scheduler(options, Monitor.NONE)
                .execute(List.of(task))
                .get(0)
                .orElseThrow();
    }
}
