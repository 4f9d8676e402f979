package org.queuewright.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.PlotDataSource;
import org.queuewright.study.internal.RunTrial;
import org.queuewright.study.internal.Scheduler;
import org.queuewright.study.internal.Solving;
import org.queuewright.study.internal.Task;
import org.queuewright.study.internal.baseline.Baseline;
import org.queuewright.study.internal.baseline.BaselineFile;
import org.queuewright.study.internal.verdict.BaselineUse;
import org.queuewright.study.internal.verdict.Minimization;
import org.queuewright.study.internal.verdict.Verification;
import org.queuewright.theory.Reach;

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
        return solve(Monitor.NONE);
    }

    /** The same, for a caller that may cancel: a large Markov chain can take a minute. */
    public StudyResult solve(Monitor monitor) {
        Plan plan = Plan.chosen(model, options);
        BooleanSupplier cancelled =
                () -> monitor.cancelled() || Thread.currentThread().isInterrupted();
        List<PointResult> points = new ArrayList<>();
        for (int index = 0; index < plan.size() && !cancelled.getAsBoolean(); index++) {
            points.add(new Solving(Reach.FULL, Reach.FULL, cancelled, () -> false).solve(plan.point(index)));
            monitor.progress(plan.progress(index, 1, points.get(index)));
        }
        return plan.result(points, cancelled.getAsBoolean());
    }

    /**
     * Checks simulation against theory, laws, expectations and the baseline if there is one: one result for each
     * experiment, or one without.
     *
     * @throws InvalidOptionException also if the baseline is damaged, or of a newer format
     */
    public List<StudyResult> verify(Monitor monitor) {
        BaselineUse use = Optional.ofNullable(model.path())
                .map(BaselineFile::beside)
                .flatMap(file -> file.read()
                        .<BaselineUse>map(stored -> new BaselineUse.Comparing(stored, file.path(), asInFile())))
                .orElse(BaselineUse.NONE);
        return verify(use, monitor);
    }

    /**
     * Verifies without the old baseline, and stores the results as the new one. When options narrow or change what is
     * studied, the other points of the old one are kept.
     */
    public BaselineUpdate updateBaseline(Monitor monitor) {
        if (model.path() == null) {
            throw new InvalidOptionException("the model must be saved before it can have a baseline");
        }
        BaselineFile file = BaselineFile.beside(model.path());
        Baseline old = file.readForUpdate();
        BaselineUse.Storing storing = new BaselineUse.Storing();
        List<StudyResult> results = verify(storing, monitor);
        boolean sound = Outcome.ofVerify(results) != Outcome.FAILED
                && results.stream().allMatch(result -> Outcome.ofRun(result) == Outcome.DONE);
        if (sound) {
            file.write(
                    asInFile() && options.experiment().isEmpty()
                            ? storing.baseline()
                            : old.updatedBy(storing.baseline()));
        }
        return new BaselineUpdate(results, file.path(), sound);
    }

    /** Where the baseline of a model file is kept, if it has one. */
    public static Path baselineOf(Path model) {
        return BaselineFile.beside(model).path();
    }

    /**
     * Finds the smallest of the values that meets every expectation of the experiment that the options name, or else of
     * the first that has any. The values are tried from the smallest up, so none is assumed to do better than another.
     */
    public Optimization optimize(String parameter, List<Double> values, Monitor monitor) {
        Sweep rising = new Sweep(parameter, values.stream().distinct().sorted().toList());
        return new Minimization(Plan.minimizing(model, options, rising), rising, options, monitor).execute();
    }

    /**
     * What the plots and the report of one of this study's results need, with a closer look at its typical points. That
     * runs some replications again, for a few seconds at most, in memory that does not depend on their length. Once the
     * monitor cancels, the remaining points are left out.
     */
    public PlotData plotData(StudyResult result, Monitor monitor) {
        return plotData(result, new PlotDataSource(model, options, result).typicalPoints(), monitor);
    }

    /** Likewise, with a closer look at these points, counted from 0. */
    public PlotData plotData(StudyResult result, List<Integer> points, Monitor monitor) {
        return new PlotDataSource(model, options, result).gather(points, monitor);
    }

    public ModelFile model() {
        return model;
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

    private List<StudyResult> verify(BaselineUse baseline, Monitor monitor) {
        return new Verification(
                        Plan.all(model, options), baseline, UnaryOperator.identity(), new Scheduler(options, monitor))
                .execute();
    }

    /** Whether the options leave the points and the measures of each experiment as the file has them. */
    private boolean asInFile() {
        Experiment given = options.overrides();
        return options.parameters().isEmpty()
                && given.sweeps().isEmpty()
                && given.measures().isEmpty()
                && given.horizon().isEmpty()
                && given.warmup().isEmpty();
    }
}
