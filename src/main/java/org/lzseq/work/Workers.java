package org.lzseq.work;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A pool of threads for one build or query. Tasks go through a {@link TaskQueue}, which hands results back in the order
 * in which the tasks were added, so no output depends on the number of threads.
 */
public final class Workers implements AutoCloseable {
    /** Work that may fail on I/O. */
    @FunctionalInterface
    public interface Task<T> {
        T run() throws IOException;
    }

    private final int threads;
    private final @Nullable ExecutorService pool;

    /** With one thread, all work runs on the caller's. */
    public Workers(int threads) {
        this.threads = threads;
        this.pool = threads == 1
                ? null
                : Executors.newFixedThreadPool(threads, task -> {
                    Thread thread = new Thread(task, "lzseq-worker");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    public <T> TaskQueue<T> newQueue() {
        return new TaskQueue<>();
    }

    /** A piece of work that is known by its number. */
    @FunctionalInterface
    public interface Piece {
        void run(int number) throws IOException;
    }

    /** Runs so many pieces on all threads, and waits for them. */
    public void forEach(int count, Piece piece) throws IOException {
        TaskQueue<Integer> tasks = newQueue();
        for (int i = 0; i < count; i++) {
            int number = i;
            tasks.add(() -> {
                piece.run(number);
                return number;
            });
        }
        while (!tasks.isEmpty()) {
            tasks.take();
        }
    }

    /** Drops the work that has not begun and waits for the rest, so that nothing runs after a query returns. */
    @Override
    public void close() throws InterruptedIOException {
        if (pool != null) {
            pool.shutdownNow();
            try {
                pool.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                throw interrupted();
            }
        }
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("interrupted");
    }

    /** Tasks in flight, first in, first out. One thread adds and takes. */
    public final class TaskQueue<T> {
        private final Queue<FutureTask<T>> tasks = new ArrayDeque<>();

        public boolean isEmpty() {
            return tasks.isEmpty();
        }

        /** Tells whether every thread has enough to do. A caller that then takes before it adds bounds its memory. */
        public boolean isFull() {
            return tasks.size() >= (pool == null ? 1 : 2 * threads);
        }

        /** Queues a task behind the others. */
        public void add(Task<T> task) {
            FutureTask<T> future = new FutureTask<>(task::run);
            tasks.add(future);
            if (pool != null) {
                pool.execute(future);
            }
        }

        /** Returns the oldest task's result, or throws what it threw. */
        public T take() throws IOException {
            FutureTask<T> oldest = tasks.remove();
            if (pool == null) {
                oldest.run();
            }
            try {
                return oldest.get();
            } catch (InterruptedException e) {
                throw interrupted();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof IOException failure) {
                    throw failure;
                }
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }
}
