package org.queuewright.study.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.PointResult;
import org.queuewright.simulation.Simulation;
import org.queuewright.simulation.Supervisor;
import org.queuewright.simulation.Workers;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.theory.Reach;

/**
 * Spends the budget of one model on its trials. A trial that outlasts its share of the time left is paused until the
 * others have had theirs, so one hard point cannot starve the rest, and none is cut short while there is time.
 */
public final class Scheduler {
    /** Seconds that a trial may always take for its first round, so that late points still get an estimate. */
    private static final double GRACE = 0.5;

    private static final double REPORT_INTERVAL = 0.1;

    private final Monitor monitor;
    private final int threads;
    private final double budget;
    private final long start = System.nanoTime();
    private double nextReport;
    private boolean cancelled;

    public Scheduler(Options options, Monitor monitor) {
        this(options, monitor, options.budgetSeconds());
    }

    /** With a part of the options' budget, in seconds. */
    public Scheduler(Options options, Monitor monitor, double budget) {
        this.monitor = monitor;
        threads = options.threads();
        this.budget = budget;
    }

    /** The result of each task, or nothing for one that was cancelled before it began. Tasks begin in their order. */
    public List<Optional<PointResult>> execute(List<Task> tasks) {
        List<Optional<PointResult>> results = new ArrayList<>(Collections.nCopies(tasks.size(), Optional.empty()));
        List<Begun> paused = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            for (int index = 0; index < tasks.size() && !cancelling(); index++) {
                Task task = tasks.get(index);
                paused.add(new Begun(
                        index,
                        task.trial().apply(task.plan().point(task.index())),
                        (soFar, fraction) -> monitor.progress(task.plan().progress(task.index(), fraction, soFar))));
                turn(paused, tasks.size() - index, workers, results);
            }
            while (!paused.isEmpty()) {
                Collections.rotate(paused, -1);
                turn(paused, paused.size(), workers, results);
            }
        }
        return results;
    }

    /** Spends the whole budget on one trial. The listener hears its estimates so far, and the share that is done. */
    public PointResult execute(Trial trial, Workers workers, ObjDoubleConsumer<PointResult> listener) {
        List<Optional<PointResult>> results = new ArrayList<>(List.of(Optional.empty()));
        List<Begun> paused = new ArrayList<>(List.of(new Begun(0, trial, listener)));
        while (!paused.isEmpty()) {
            turn(paused, 1, workers, results);
        }
        return results.get(0).orElseThrow();
    }

    /** Theory until this share of the budget is spent. A large chain to a horizon costs far more than simulating it. */
    public Solving solving(double share) {
        return new Solving(Reach.FULL, Reach.MODERATE, this::cancelling, () -> now() >= share * budget);
    }

    /** Whether the monitor cut the work short. */
    public boolean cancelled() {
        return cancelled;
    }

    /** Gives the last trial one of so many shares of the time left, and takes it off the list if it is over. */
    private void turn(List<Begun> paused, int shares, Workers workers, List<Optional<PointResult>> results) {
        Begun begun = paused.get(paused.size() - 1);
        Optional<Simulation> simulation = begun.trial().simulation();
        double from = now();
        double until = from + Math.max(REPORT_INTERVAL, (budget - from) / shares);
        simulation.ifPresent(run -> {
            double grace = run.replications() > 0 ? 0 : run.goal().required() > 0 ? Math.max(GRACE, budget) : GRACE;
            run.proceed(workers, () -> order(begun, run, until, from + grace));
        });
        boolean finished = simulation.map(Simulation::finished).orElse(true);
        if (finished || cancelling() || now() >= budget) {
            PointResult result = finished ? begun.trial().result() : cutShort(begun.trial());
            results.set(begun.index(), Optional.of(result));
            paused.remove(paused.size() - 1);
            begun.listener().accept(result, 1);
        }
    }

    private Supervisor.Order order(Begun begun, Simulation run, double turnEnd, double graceEnd) {
        double now = now();
        if (now >= nextReport) {
            PointResult soFar = begun.trial().result();
            // Estimating thousands of measures must not crowd out the merging of replications.
            nextReport = now + Math.max(REPORT_INTERVAL, 10 * (now() - now));
            begun.listener().accept(soFar, run.fraction());
        }
        if (cancelling()) {
            return Supervisor.Order.STOP;
        }
        if (!run.piloting() && run.replications() < run.goal().required()) {
            return Supervisor.Order.GO_ON;
        }
        if (run.replications() < run.goal().first()) {
            return now < Math.max(budget, graceEnd) ? Supervisor.Order.GO_ON : Supervisor.Order.STOP;
        }
        if (now >= budget) {
            return Supervisor.Order.STOP;
        }
        return now < turnEnd ? Supervisor.Order.GO_ON : Supervisor.Order.PAUSE;
    }

    private PointResult cutShort(Trial trial) {
        PointResult result = trial.result();
        Simulation run = trial.simulation().orElseThrow();
        if (cancelled) {
            return result.withWarning("Cancelled: these results are partial.");
        }
        String ended = "The budget of " + Figures.plain(budget, 3) + " s ended ";
        if (run.replications() > 0) {
            return result.withWarning(ended + "the run early, after " + run.replications()
                    + (run.replications() == 1 ? " replication." : " replications."));
        }
        String message = run.piloting()
                ? ended + "before the model had settled. "
                        + run.suspicion().map(sentence -> sentence + " ").orElse("")
                        + "It may have no steady state, or need a larger budget."
                : ended + "before the first replication did. Give a larger budget, or a number of replications.";
        return result.withDiagnosis(
                Optional.of(new Diagnosis(Diagnosis.Kind.LIMIT, message, List.of(), OptionalDouble.empty())));
    }

    private boolean cancelling() {
        cancelled = cancelled || monitor.cancelled() || Thread.currentThread().isInterrupted();
        return cancelled;
    }

    private double now() {
        return (System.nanoTime() - start) / 1e9;
    }

    private record Begun(int index, Trial trial, ObjDoubleConsumer<PointResult> listener) {}
}
