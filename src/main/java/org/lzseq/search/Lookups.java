package org.lzseq.search;

import java.io.IOException;
import java.util.stream.IntStream;
import org.lzseq.cost.Costs;
import org.lzseq.disk.LongColumn;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.plan.Round;
import org.lzseq.work.Workers;

/**
 * Runs a round's look-ups in the index on all threads, a group of patterns to a task, and only a few tasks ahead of the
 * reader. As a cursor it gives their keys in order, but only up to the first group in which a pattern gave up: that
 * pattern's keys will come from a later scan, and must not be overtaken.
 */
final class Lookups implements LongCursor {
    private record Group(LongCursor keys, IntList gaveUp) {}

    private final Job job;
    private final Round round;
    private final Workers.TaskQueue<Group> tasks;
    private final IntList gaveUp = new IntList();
    private LongCursor current = EMPTY;
    private int started;

    Lookups(Job job, Round round) {
        this.job = job;
        this.round = round;
        this.tasks = job.workers.newQueue();
    }

    @Override
    public long next() throws IOException {
        while (gaveUp.size() == 0) {
            long key = current.next();
            if (key != END || !advance()) {
                return key;
            }
        }
        return END;
    }

    /** Finishes all look-ups, and returns the keys that {@link #next} has not given, which wait on disk. */
    LongCursor rest() throws IOException {
        LongColumn waiting = new LongColumn(job.scratch);
        do {
            for (long key = current.next(); key != END; key = current.next()) {
                waiting.add(key);
            }
        } while (advance());
        return waiting.size() == 0 ? EMPTY : waiting.read();
    }

    /** Returns the patterns that have given up so far, in ascending order. */
    IntList gaveUp() {
        return gaveUp;
    }

    private boolean advance() throws IOException {
        while (started < round.lookedUp().size() && !tasks.isFull()) {
            int from = started;
            for (double cost = 0; started < round.lookedUp().size() && cost < Costs.TASK; ) {
                cost += round.route(started++).cost();
            }
            int to = started;
            tasks.add(() -> find(from, to));
        }
        if (tasks.isEmpty()) {
            return false;
        }
        Group group = tasks.take();
        current = group.keys();
        IntStream.of(group.gaveUp().toArray()).forEach(gaveUp::add);
        job.options.progress.update(
                "searching",
                round.lookedUp().get(started - 1) + 1,
                job.methods.patterns().size());
        return true;
    }

    private Group find(int from, int to) throws IOException {
        IntList unfinished = new IntList();
        LongCursor keys = job.sortedKeys((reader, collector) -> {
            FmFinder.Outcome[] outcomes = FmFinder.find(job, reader, collector, round, from, to);
            Finder finder = new Finder(job, reader, collector);
            for (int i = from; i < to; i++) {
                if (!finder.finish(round, i, outcomes[i - from])) {
                    unfinished.add(round.lookedUp().get(i));
                }
            }
        });
        return new Group(keys, unfinished);
    }
}
