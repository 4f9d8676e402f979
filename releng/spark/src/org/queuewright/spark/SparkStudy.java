package org.queuewright.spark;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.runner.internal.Backend;
import org.queuewright.simulation.Workers;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.RunTrial;
import org.queuewright.study.internal.Scheduler;

/**
 * Runs a plan on Spark. In a large sweep each point is a task. A few points would leave most cores idle that way, so the
 * driver runs them all at once and makes tasks of their replications. Either way a point goes through the same trial
 * as in a local run, with the whole budget to itself.
 */
final class SparkStudy {
    /** With more, the theory, pilot runs and pooling that stay on the driver would hold up the cluster. */
    static final int MOST_SPREAD_POINTS = 32;

    private static final long POLL_MILLISECONDS = 100;

    private final Plan plan;
    private final Options options;
    private final Monitor monitor;
    private final Jobs jobs;

    /** What other threads leave for the one that runs the study, which alone may call the monitor. */
    private final BlockingQueue<Runnable> inbox = new LinkedBlockingQueue<>();

    private final SortedMap<Integer, PointResult> results = new TreeMap<>();
    private final double[] fractions;
    private volatile boolean stopping;

    SparkStudy(JavaSparkContext spark, Plan plan, Options options, Monitor monitor) {
        this.plan = plan;
        this.options = options;
        this.monitor = monitor;
        jobs = new Jobs(spark, failure -> inbox.add(() -> giveUp(failure)));
        fractions = new double[plan.size()];
    }

    /** @throws Backend.Failure if Spark gives up a job */
    StudyResult run() {
        try {
            // The wait for the first executor must not count against a budget.
            await(jobs.start(List.of(0), number -> number, (number, index) -> {}));
            if (!stopping) {
                if (plan.size() <= MOST_SPREAD_POINTS) {
                    spreadReplications();
                } else {
                    spreadPoints();
                }
            }
            return plan.result(List.copyOf(results.values()), stopping);
        } finally {
            stopping = true;
        }
    }

    private void spreadPoints() {
        List<Parcel<Point>> points = IntStream.range(0, plan.size())
                .mapToObj(index -> jobs.pack(Point.class, plan.point(index)))
                .toList();
        await(jobs.start(points, Tasks::simulate, (result, index) -> inbox.add(() -> finish(index, result.open()))));
    }

    private void spreadReplications() {
        try (Workers workers = new Workers(options.threads(), Optional.of(new SparkCluster(jobs)))) {
            for (int index = 0; index < plan.size(); index++) {
                int point = index;
                Thread thread = new Thread(() -> drive(point, workers), "queuewright-point");
                thread.setDaemon(true);
                thread.setUncaughtExceptionHandler((ended, fault) -> inbox.add(() -> {
                    throw new IllegalStateException(fault);
                }));
                thread.start();
            }
            // A point that is stopped still has a result: its estimates so far.
            receiveUntil(() -> results.size() == plan.size());
        }
    }

    private void drive(int index, Workers workers) {
        Monitor relay = new Monitor() {
            @Override
            public boolean cancelled() {
                return stopping;
            }
        };
        PointResult result = new Scheduler(options, relay)
                .execute(
                        new RunTrial(plan.point(index)),
                        workers,
                        (soFar, fraction) -> inbox.add(() -> report(index, fraction, soFar)));
        inbox.add(() -> finish(index, result));
    }

    /** Waits for a job, or cancels it if the monitor says so. */
    private void await(CompletableFuture<Void> job) {
        job.thenRun(() -> inbox.add(() -> {}));
        try {
            receiveUntil(() -> (job.isDone() || stopping && job.cancel(false)) && inbox.isEmpty());
        } finally {
            job.cancel(false);
        }
    }

    private void receiveUntil(BooleanSupplier done) {
        boolean interrupted = false;
        while (!done.getAsBoolean()) {
            Optional<Runnable> news = Optional.empty();
            try {
                news = Optional.ofNullable(inbox.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
            } catch (InterruptedException e) {
                interrupted = true;
            }
            stopping = stopping || interrupted || monitor.cancelled();
            news.ifPresent(Runnable::run);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void finish(int index, PointResult result) {
        results.put(index, result);
        report(index, 1, result);
    }

    /** Many points are in hand at once, so the progress tells how many points' worth of work is done. */
    private void report(int index, double fraction, PointResult soFar) {
        fractions[index] = fraction;
        double done = DoubleStream.of(fractions).sum();
        int whole = Math.min(plan.size() - 1, (int) done);
        monitor.progress(plan.progress(whole, done - whole, soFar));
    }

    private void giveUp(Throwable failure) {
        // Ctrl-C also stops Spark, which fails its jobs. The results so far are still wanted.
        if (!stopping) {
            String reason = failure.toString().lines().findFirst().orElseThrow();
            throw new Backend.Failure("Spark gave up: " + reason, failure);
        }
    }
}
