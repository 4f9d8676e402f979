package org.queuewright.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.queuewright.core.distribution.Observations;
import scala.Function1;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Hands work to Spark, which places the tasks and repeats those that are lost. */
final class Jobs {
    private final JavaSparkContext spark;
    private final Consumer<Throwable> failures;
    private final Map<Observations, Parcel.Data> shared = new ConcurrentHashMap<>();

    /** A job that Spark gives up never completes: {@code failures} hears of it, on any thread. */
    Jobs(JavaSparkContext spark, Consumer<Throwable> failures) {
        this.spark = spark;
        this.failures = failures;
    }

    int cores() {
        return unlessStopped(spark::defaultParallelism).orElse(1);
    }

    /** Each executor fetches the data of the value once, however many parcels need them. */
    <T> Parcel<T> pack(Class<T> type, T value) {
        return Parcel.of(type, value, column -> shared.computeIfAbsent(column, this::broadcast));
    }

    /**
     * Starts a job with a task for each input. Cancelling the future cancels the job.
     *
     * @param receiver gets each result once, with the index of its input, as soon as it is there; it must be quick
     */
    <I extends Serializable, R extends Serializable> CompletableFuture<Void> start(
            List<I> inputs, Function<I, R> work, ObjIntConsumer<R> receiver) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        unlessStopped(() -> submit(inputs, work, receiver)).ifPresent(job -> {
            job.onComplete(
                    outcome -> {
                        if (outcome.isSuccess()) {
                            done.complete(null);
                        } else if (!done.isCancelled()) {
                            failures.accept(outcome.failed().get());
                        }
                        return BoxedUnit.UNIT;
                    },
                    ExecutionContext.fromExecutor(Runnable::run));
            done.whenComplete((nothing, cancellation) -> {
                if (cancellation != null) {
                    job.cancel();
                }
            });
        });
        return done;
    }

    /** Unlike {@code collect}, this gives the results of a job that is still running. */
    private <I, R> SimpleFutureAction<BoxedUnit> submit(
            List<I> inputs, Function<I, R> work, ObjIntConsumer<R> receiver) {
        List<Object> partitions =
                IntStream.range(0, inputs.size()).<Object>mapToObj(i -> i).toList();
        return spark.sc()
                .submitJob(
                        spark.parallelize(inputs, inputs.size()).map(work).rdd(),
                        new Single<R>(),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (index, result) -> {
                            receiver.accept(result, (Integer) index);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
    }

    private Parcel.Data broadcast(Observations column) {
        return unlessStopped(() -> spark.broadcast(column))
                .<Parcel.Data>map(broadcast -> broadcast::value)
                .orElse(() -> column);
    }

    /** Spark can stop at any moment, as on Ctrl-C, and then refuses every call. */
    private <T> Optional<T> unlessStopped(Supplier<T> call) {
        try {
            return Optional.of(call.get());
        } catch (IllegalStateException stopped) {
            failures.accept(stopped);
            return Optional.empty();
        }
    }

    /** The only element of a partition. */
    private record Single<R>() implements Function1<Iterator<R>, R>, Serializable {
        @Override
        public R apply(Iterator<R> partition) {
            return partition.next();
        }
    }
}
