package org.queuewright.study;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.RunTrial;
import org.queuewright.study.internal.Scheduler;
import org.queuewright.study.internal.Solving;
import org.queuewright.study.internal.Task;
import org.queuewright.study.internal.verdict.Verification;

/**
 * Runs, solves and verifies one model. Before anything is simulated, each method throws {@link InvalidOptionException}
 * if the options do not fit the model, and {@link InvalidModelException} if the model is wrong at some point of a sweep.
 */
public final class Study {
    private final ModelFile model;
    private final Options options;

    public Study(ModelFile model, Options options) {
        this.model = Objects.requireNonNull(model);
        this.options = Objects.requireNonNull(options);
    }

    /** Simulates each point of the chosen experiment. Where theory has a steady-state value, it stands beside. */
    public StudyResult run(Monitor monitor) {
        Plan plan = Plan.chosen(model, options);
        List<Task> tasks = IntStream.range(0, plan.size())
                .mapToObj(index -> new Task(plan, index, RunTrial::new))
                .toList();
        Scheduler scheduler = new Scheduler(options, monitor);
        List<PointResult> points = scheduler.execute(tasks).stream()
                .flatMap(point -> point.stream())
                .toList();
        return plan.result(points, scheduler.cancelled());
    }

    /** What theory gives at each point of the chosen experiment. */
    public StudyResult solve() {
        Plan plan = Plan.chosen(model, options);
        return plan.result(
                IntStream.range(0, plan.size())
                        .mapToObj(index -> Solving.solve(plan.point(index)))
                        .toList(),
                false);
    }

    /** Checks simulation against theory and expectations: one result for each experiment, or one without. */
    public List<StudyResult> verify(Monitor monitor) {
        return new Verification(Plan.all(model, options)).execute(new Scheduler(options, monitor));
    }

    /** The scenario of a point, counted from 0, of one of this study's results. */
    public Scenario scenario(StudyResult result, int point) {
        return model.bind(Plan.overrides(options, result, point));
    }

    /**
     * Sends the path of one replication of a run to a recorder, with the same random numbers, from time zero on. At a
     * point that halted, as in a deadlock, the last replication is the one that did.
     *
     * @param point from 0; it must have been simulated
     * @param replication from 0
     */
    public void replay(StudyResult result, int point, int replication, Recorder recorder, Monitor monitor) {
        Effort effort = result.points()
                .get(point)
                .effort()
                .orElseThrow(() -> new IllegalArgumentException("this point was not simulated"));
        Objects.checkIndex(replication, Math.max(1, effort.replications()));
        Simulation.replay(
                scenario(result, point),
                result.seed(),
                effort,
                replication,
                recorder,
                () -> monitor.cancelled() || Thread.currentThread().isInterrupted());
    }
}
