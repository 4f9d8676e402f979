package org.queuewright.spark;

import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.simulation.Cluster;
import org.queuewright.simulation.internal.analysis.Bundle;
import org.queuewright.simulation.internal.analysis.Replications;

/** Runs a batch of replications as one job, with a task for each core. */
record SparkCluster(Jobs jobs) implements Cluster {

    @Override
    public int cores() {
        return jobs.cores();
    }

    @Override
    public Future<Stream<Bundle>> submit(Replications replications, int from, int to) {
        long count = to - from;
        int tasks = (int) Math.min(count, cores());
        List<Tasks.Numbers> slices = IntStream.range(0, tasks)
                .mapToObj(task -> new Tasks.Numbers(
                        from + (int) (count * task / tasks), from + (int) (count * (task + 1) / tasks)))
                .toList();
        Parcel<Replications> parcel = jobs.pack(Replications.class, replications);
        SortedMap<Integer, Parcel<Bundle>> results = new ConcurrentSkipListMap<>();
        CompletableFuture<Void> job = jobs.start(
                slices, numbers -> Tasks.replicate(parcel, numbers), (bundle, index) -> results.put(index, bundle));
        // The stream opens one bundle at a time, as it is pooled.
        CompletableFuture<Stream<Bundle>> bundles =
                job.thenApply(done -> results.values().stream().map(Parcel::open));
        bundles.whenComplete((done, cancellation) -> job.cancel(false));
        return bundles;
    }
}
