package org.queuewright.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.queuewright.simulation.Supervisor;
import org.queuewright.simulation.Workers;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;

/** Runs replications on all threads and adds them to a pool in the order of their numbers. Only a few wait at a time. */
public final class Replicator {
    /** Short replications travel in bundles of about this many events, to be worth the handing over. */
    private static final long BUNDLE_EVENTS = 50_000;

    private static final int LARGEST_BUNDLE = 32;

    private final Engine engine;
    private final long seed;
    private final Window window;
    private final Pool pool;

    private volatile int oldest;
    private volatile double reached;

    public Replicator(Engine engine, long seed, Window window, Pool pool) {
        this.engine = engine;
        this.seed = seed;
        this.window = window;
        this.pool = pool;
    }

    public Window window() {
        return window;
    }

    public Pool pool() {
        return pool;
    }

    /** The share that is done of the replication to be pooled next. */
    public double inHand() {
        return Math.min(1, reached / window.end());
    }

    /**
     * Brings the pool up to a number of replications.
     *
     * @return false if the supervisor ended it earlier
     * @throws Stoppage for the lowest-numbered replication that halts
     */
    public boolean extend(int total, Workers workers, Supervisor supervisor) {
        int started = pool.replications();
        try (OrderedTasks<Bundle> tasks = new OrderedTasks<>(workers)) {
            while (pool.replications() < total) {
                while (started < total
                        && tasks.size() < 2 * workers.threads()
                        && supervisor.order() == Supervisor.Order.GO_ON) {
                    int from = started;
                    int to = from + bundleSize(total - from, workers.threads());
                    tasks.add(() -> run(from, to, tasks::closed));
                    started = to;
                }
                Optional<Bundle> bundle = tasks.size() == 0 ? Optional.empty() : tasks.take(supervisor);
                if (bundle.isEmpty()) {
                    return false;
                }
                merge(bundle.get());
            }
        }
        return true;
    }

    private int bundleSize(int left, int threads) {
        long worthwhile = BUNDLE_EVENTS * pool.replications() / (pool.work() + 1);
        return (int) Math.max(1, Math.min(Math.min(LARGEST_BUNDLE, worthwhile), left / threads));
    }

    private void merge(Bundle bundle) {
        bundle.results().forEach(result -> pool.add(result.observation(), result.events(), result.completions()));
        oldest = pool.replications();
        reached = 0;
        if (bundle.stoppage().isPresent()) {
            throw bundle.stoppage().get();
        }
    }

    private Bundle run(int from, int to, BooleanSupplier closed) {
        List<Result> results = new ArrayList<>();
        for (int number = from; number < to; number++) {
            try {
                replicate(number, closed).ifPresent(results::add);
            } catch (Halt halt) {
                return new Bundle(results, Optional.of(new Stoppage(halt.diagnosis(), OptionalLong.of(number))));
            }
        }
        return new Bundle(results, Optional.empty());
    }

    private Optional<Result> replicate(int number, BooleanSupplier closed) {
        Replication replication = engine.start(seed, number);
        BooleanSupplier stopped = () -> {
            if (number == oldest) {
                reached = replication.now();
            }
            return closed.getAsBoolean();
        };
        double delay = window.delay(seed, number);
        // With no warm-up, what happens at time zero counts.
        if (window.warmup() > 0) {
            Advance.to(replication, window.warmup() + delay, stopped);
            replication.startMeasuring();
        }
        return Advance.to(replication, window.end() + delay, stopped)
                ? Optional.of(new Result(replication.observe(), replication.events(), replication.completions()))
                : Optional.empty();
    }

    private record Result(Observation observation, long events, long completions) {}

    private record Bundle(List<Result> results, Optional<Stoppage> stoppage) {}
}
