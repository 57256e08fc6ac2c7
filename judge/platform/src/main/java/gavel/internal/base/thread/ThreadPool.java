package gavel.internal.base.thread;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import gavel.internal.base.cache.Lease;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs tasks in parallel, and hands their results over in order. */
public final class ThreadPool implements AutoCloseable {
    /** Runs each task on the thread that asks for its result: for work that is itself one of many parallel tasks. */
    public static final ThreadPool SERIAL = new ThreadPool(null, 1);

    /** Work that was started. */
    public final class Task<T> {
        private final FutureTask<T> future;

        private Task(Supplier<T> work) {
            Lease lease = Lease.current();
            future = new FutureTask<>(() -> lease.within(work));
        }

        /** Waits for the result, and throws what the work threw. */
        public T result() {
            if (threads == null) {
                future.run();
            }
            try {
                return future.get();
            } catch (InterruptedException e) {
                cancel();
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException e) {
                Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
                throw new IllegalStateException(e);
            }
        }

        /** Also kills the program that it is running. */
        public void cancel() {
            future.cancel(true);
        }
    }

    private final @Nullable ExecutorService threads;
    private final int count;

    private ThreadPool(@Nullable ExecutorService threads, int count) {
        this.threads = threads;
        this.count = count;
    }

    public static ThreadPool of(int count) {
        return new ThreadPool(
                Executors.newFixedThreadPool(count, work -> {
                    Thread thread = new Thread(work, "gavel-worker");
                    thread.setDaemon(true);
                    return thread;
                }),
                count);
    }

    public int count() {
        return count;
    }

    public <T> Task<T> start(Supplier<T> work) {
        Task<T> task = new Task<>(work);
        if (threads != null) {
            try {
                threads.execute(task.future);
            } catch (java.util.concurrent.RejectedExecutionException e) {
                task.cancel();
            }
        }
        return task;
    }

    /** If one task throws, the others are cancelled. */
    public <A, B> List<B> map(Collection<A> items, Function<A, B> work) {
        List<Task<B>> tasks =
                items.stream().map(item -> start(() -> work.apply(item))).toList();
        try {
            return tasks.stream().map(Task::result).toList();
        } finally {
            tasks.forEach(Task::cancel);
        }
    }

    @Override
    public void close() {
        if (threads != null) {
            // Whoever waits for a task that never began must hear of it.
            threads.shutdownNow().forEach(waiting -> ((Future<?>) waiting).cancel(false));
        }
    }
}
