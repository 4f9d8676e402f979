package org.queuewright.simulation;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The threads on which replications run. With a cluster, only the pilot runs are left to them. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService executor;
    private final Optional<Cluster> cluster;

    public Workers(int threads) {
        this(threads, Optional.empty());
    }

    public Workers(int threads, Optional<Cluster> cluster) {
        this.threads = threads;
        this.cluster = cluster;
        executor = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "queuewright-replication");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int threads() {
        return threads;
    }

    public Optional<Cluster> cluster() {
        return cluster;
    }

    public <T> Future<T> submit(Callable<T> task) {
        return executor.submit(task);
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}
