package org.queuewright.simulation.internal.analysis;

import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.simulation.Cluster;
import org.queuewright.simulation.Footprint;
import org.queuewright.simulation.Supervisor;
import org.queuewright.simulation.Workers;
import org.queuewright.simulation.internal.Engine;

/** Runs replications on all threads and adds them to a pool in the order of their numbers. Only a few wait at a time. */
public final class Replicator {
    /** Short replications travel in bundles of about this many events, to be worth the handing over. */
    private static final long BUNDLE_EVENTS = 50_000;

    private static final int LARGEST_BUNDLE = 32;

    /** The same for each core of a cluster, where handing over costs far more. */
    private static final long CLUSTER_BUNDLE_EVENTS = 20_000_000;

    private static final int LARGEST_CLUSTER_BUNDLE = 512;

    /** One batch fills a cluster, and the next takes up the cores that finish early. */
    private static final int CLUSTER_BATCHES = 2;

    private final Engine engine;
    private final Replications replications;
    private final Pool pool;

    private final Footprint footprint;
    /** The most replications at once. It falls when they crowd each other out of memory. */
    private int width;

    private volatile boolean crowded;
    private volatile int oldest;
    private volatile double reached;

    public Replicator(Engine engine, Replications replications, Pool pool, Footprint footprint) {
        this.engine = engine;
        this.replications = replications;
        this.pool = pool;
        this.footprint = footprint;
        width = footprint.replications();
    }

    public Window window() {
        return replications.window();
    }

    public Pool pool() {
        return pool;
    }

    /** The share that is done of the replication to be pooled next. */
    public double inHand() {
        return Math.min(1, reached / window().end());
    }

    /**
     * Brings the pool up to a number of replications.
     *
     * @return false if the supervisor ended it earlier
     * @throws Stoppage for the lowest-numbered replication that halts
     */
    public boolean extend(int total, Workers workers, Supervisor supervisor) {
        if (workers.cluster().isEmpty()) {
            Stoppage.unlessRoom(footprint, 1, "A replication needs ");
        }
        width = Math.max(1, Math.min(width, workers.threads()));
        int started = pool.replications();

        try (OrderedTasks<Stream<Bundle>> tasks = new OrderedTasks<>(workers)) {
            while (pool.replications() < total) {
                while (started < total
                        && tasks.size() < mostWaiting(workers)
                        && supervisor.order() == Supervisor.Order.GO_ON) {
                    started = start(started, total, workers, tasks);
                }
                Optional<Stream<Bundle>> bundles = tasks.size() == 0 ? Optional.empty() : tasks.take(supervisor);
                if (bundles.isEmpty()) {
                    return false;
                }
                for (Iterator<Bundle> each = bundles.get().iterator(); each.hasNext(); ) {
                    Bundle bundle = each.next();
                    if (workers.cluster().isPresent() || !isCrowdedOut(bundle)) {
                        merge(bundle);
                    } else if (narrow(tasks, supervisor)) {
                        started = pool.replications();
                    } else {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private int mostWaiting(Workers workers) {
        if (workers.cluster().isPresent()) {
            return CLUSTER_BATCHES;
        }
        return width < workers.threads() ? width : 2 * width;
    }

    private boolean isCrowdedOut(Bundle bundle) {
        return footprint.jobs(width) < footprint.jobs(1)
                && bundle.halt()
                        .filter(halt -> halt.kind() == Diagnosis.Kind.LIMIT)
                        .isPresent();
    }

    /** Drops the replications in hand. They are run again, fewer at once, so the threads do not change the result. */
    private boolean narrow(OrderedTasks<Stream<Bundle>> tasks, Supervisor supervisor) {
        crowded = true;
        boolean goOn = true;
        while (goOn && tasks.size() > 0) {
            goOn = tasks.take(supervisor).isPresent();
        }
        crowded = false;
        width /= 2;
        return goOn;
    }

    /** Starts the next replications, and returns the number of the first that is left. */
    private int start(int from, int total, Workers workers, OrderedTasks<Stream<Bundle>> tasks) {
        int left = total - from;
        if (workers.cluster().isPresent()) {
            Cluster cluster = workers.cluster().get();
            long batch = cluster.cores() * bundleSize(CLUSTER_BUNDLE_EVENTS, LARGEST_CLUSTER_BUNDLE);
            int to = from + (int) Math.min(left, batch);
            tasks.add(cluster.submit(replications, from, to));
            return to;
        }
        int to = from + (int) bundleSize(BUNDLE_EVENTS, Math.min(LARGEST_BUNDLE, left / width));
        int jobs = footprint.jobs(width);
        tasks.add(() -> Stream.of(run(from, to, jobs, tasks::closed)));
        return to;
    }

    private long bundleSize(long events, int largest) {
        return Math.max(1, Math.min(largest, events * pool.replications() / (pool.work() + 1)));
    }

    private void merge(Bundle bundle) {
        bundle.results().forEach(result -> pool.add(result.observation(), result.events(), result.completions()));
        oldest = pool.replications();
        reached = 0;
        if (bundle.halt().isPresent()) {
            throw new Stoppage(bundle.halt().get(), OptionalLong.of(pool.replications()));
        }
    }

    private Bundle run(int from, int to, int jobs, BooleanSupplier closed) {
        return replications.run(engine, from, to, jobs, (number, time) -> {
            if (number == oldest) {
                reached = time;
            }
            return crowded || closed.getAsBoolean();
        });
    }
}
