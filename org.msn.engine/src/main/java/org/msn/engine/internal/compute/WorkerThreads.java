package org.msn.engine.internal.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one computation. The caller is worker 0, and the others start when they are first needed. */
public final class WorkerThreads implements AutoCloseable {
    private final int count;
    private final long stackBytes;
    private @Nullable ExecutorService helpers;
    private volatile boolean aborted;

    /** One of many tasks, done by the given worker. */
    public interface Task {
        void run(int worker, int index);
    }

    public WorkerThreads(int count) {
        this(count, 0);
    }

    public WorkerThreads(int count, long stackBytes) {
        this.count = count;
        this.stackBytes = stackBytes;
    }

    public int count() {
        return count;
    }

    /** Tells whether the caller was cancelled, which the other threads cannot see for themselves. */
    boolean isAborted() {
        return aborted;
    }

    /** Does so many tasks, in no fixed order. If one throws, no more are begun, and the caller gets the exception. */
    public void forEach(int tasks, Task task) {
        AtomicInteger next = new AtomicInteger();
        each(Math.min(count, tasks), worker -> {
            try {
                for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                    task.run(worker, index);
                }
            } finally {
                next.set(tasks);
            }
        });
    }

    /** Runs the same work on the first so many workers, and returns or throws once all have ended. */
    public void each(int workers, IntConsumer work) {
        List<Future<?>> others = new ArrayList<>();
        for (int worker = 1; worker < workers; worker++) {
            int number = worker;
            others.add(helpers().submit(() -> work.accept(number)));
        }
        Throwable failure = null;
        try {
            work.accept(0);
        } catch (RuntimeException | Error e) {
            aborted |= e instanceof CancellationException;
            failure = e;
        }
        for (Future<?> other : others) {
            Throwable theirs = await(other);
            failure = failure == null ? theirs : failure;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private @Nullable Throwable await(Future<?> other) {
        try {
            other.get();
            return null;
        } catch (ExecutionException e) {
            return e.getCause();
        } catch (InterruptedException e) {
            aborted = true;
            Thread.currentThread().interrupt();
            return new CancellationException("The computation was cancelled");
        }
    }

    private ExecutorService helpers() {
        if (helpers == null) {
            helpers = Executors.newFixedThreadPool(count - 1, work -> {
                Thread thread = new Thread(null, work, "msn-worker", stackBytes);
                thread.setDaemon(true);
                return thread;
            });
        }
        return helpers;
    }

    @Override
    public void close() {
        if (helpers != null) {
            helpers.shutdown();
        }
    }
}
