package org.queuewright.simulation.internal.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.queuewright.simulation.Supervisor;
import org.queuewright.simulation.Workers;

/** Tasks that run at once, and whose results are taken in the order in which they were added. */
final class OrderedTasks<T> implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 20;

    private final Workers workers;
    private final Deque<Future<T>> pending = new ArrayDeque<>();
    private volatile boolean closed;

    OrderedTasks(Workers workers) {
        this.workers = workers;
    }

    void add(Callable<T> task) {
        add(workers.submit(task));
    }

    /** For a task that is already under way elsewhere. */
    void add(Future<T> task) {
        pending.add(task);
    }

    int size() {
        return pending.size();
    }

    /** Tasks ask this, and give up when nobody waits for them any more. */
    boolean closed() {
        return closed;
    }

    /** The result of the oldest task, or nothing if the supervisor said to stop or this thread was interrupted. */
    Optional<T> take(Supervisor supervisor) {
        while (supervisor.order() != Supervisor.Order.STOP) {
            try {
                T result = pending.element().get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                pending.remove();
                return Optional.of(result);
            } catch (TimeoutException e) {
                // Time to ask the supervisor again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        closed = true;
        pending.forEach(task -> task.cancel(false));
    }
}
