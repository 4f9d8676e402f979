package org.queuewright.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.job.Jobs;

/** All that the replications of a run depend on beside their numbers, so they give the same on any machine. */
public record Replications(Scenario scenario, List<MeasureKey> keys, Engines engines, long seed, Window window) {

    /** Hears how far a replication has come, and says whether to give it up. */
    interface Watcher {
        boolean stopsAt(int number, double time);
    }

    /** Runs the numbers from {@code from} to below {@code to}. If it is stopped, the bundle is incomplete. */
    public Bundle run(int from, int to, BooleanSupplier stopped) {
        return run(engines.prepare(scenario, keys), from, to, Jobs.LIMIT, (number, time) -> stopped.getAsBoolean());
    }

    Bundle run(Engine engine, int from, int to, int jobs, Watcher watcher) {
        List<Bundle.Result> results = new ArrayList<>();
        try {
            for (int number = from; number < to && !watcher.stopsAt(number, 0); number++) {
                replicate(engine, number, jobs, watcher).ifPresent(results::add);
            }
        } catch (Halt halt) {
            return new Bundle(results, Optional.of(halt.diagnosis()));
        }
        return new Bundle(results, Optional.empty());
    }

    private Optional<Bundle.Result> replicate(Engine engine, int number, int jobs, Watcher watcher) {
        Replication replication = engine.start(seed, number);
        replication.limitJobs(jobs);
        BooleanSupplier stopped = () -> watcher.stopsAt(number, replication.now());
        double delay = window.delay(seed, number);
        // With no warm-up, what happens at time zero counts.
        if (window.warmup() > 0) {
            Advance.to(replication, window.warmup() + delay, stopped);
            replication.startMeasuring();
        }
        return Advance.to(replication, window.end() + delay, stopped)
                ? Optional.of(new Bundle.Result(replication.observe(), replication.events(), replication.completions()))
                : Optional.empty();
    }
}
