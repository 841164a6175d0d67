package org.lzseq.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The order of results and of failures. */
class WorkersTest {
    @Test
    void resultsComeInTheOrderGivenWhenALaterTaskEndsFirst() throws IOException {
        CompletableFuture<String> signal = new CompletableFuture<>();
        try (Workers workers = new Workers(2)) {
            Workers.TaskQueue<String> tasks = workers.newQueue();
            tasks.add(signal::join);
            tasks.add(() -> "second");
            tasks.add(() -> signal.complete("first") ? "third" : "");
            assertEquals(List.of("first", "second", "third"), List.of(tasks.take(), tasks.take(), tasks.take()));
            assertTrue(tasks.isEmpty());
        }
    }

    @Test
    void oneThreadMeansTheCallersOwn() throws IOException {
        try (Workers workers = new Workers(1)) {
            Workers.TaskQueue<Thread> tasks = workers.newQueue();
            tasks.add(Thread::currentThread);
            assertTrue(tasks.isFull());
            assertSame(Thread.currentThread(), tasks.take());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void takingThrowsWhatTheTaskThrew(int threads) throws IOException {
        IOException failure = new IOException("disk full");
        try (Workers workers = new Workers(threads)) {
            Workers.TaskQueue<String> tasks = workers.newQueue();
            tasks.add(() -> {
                throw failure;
            });
            assertSame(failure, assertThrows(IOException.class, tasks::take));
        }
    }
}
