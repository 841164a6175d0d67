package org.lzseq.search;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LongCursor;
import org.lzseq.sort.LongSorter;
import org.lzseq.work.Workers;

/** Scans {@link Stretches} on all threads, and stops once every pattern has reached the cap. */
final class SharedScan implements LongCursor {
    private final Job job;
    private final Cap cap;
    private final Workers.TaskQueue<LongCursor> tasks;
    private final Stretches stretches;
    private final int firstPattern;

    /** Under a cap, by pattern: how many keys it has given, and the last, since a record may span stretches. */
    private final long[] given;

    private final long[] lastKeys;
    private int unfinishedPatterns;
    private long started;
    private long taken;
    private LongCursor current = EMPTY;

    private SharedScan(Job job, IntList patterns, Stretches stretches) {
        this.job = job;
        this.cap = job.goal.cap();
        this.tasks = job.workers.newQueue();
        this.stretches = stretches;
        this.firstPattern = patterns.get(0);
        this.given = new long[cap.equals(Cap.NONE) ? 0 : patterns.get(patterns.size() - 1) - firstPattern + 1];
        this.lastKeys = new long[given.length];
        this.unfinishedPatterns = patterns.size();
        Arrays.fill(lastKeys, END);
    }

    /** Returns the keys a stretch after another, in order only within each, so that the first come early. */
    static LongCursor asFound(Job job, IntList patterns, Stretches stretches) {
        return new SharedScan(job, patterns, stretches);
    }

    /** Returns the keys in order. Stretches are in text order, so each pattern's keys are too, and only the patterns need sorting. */
    static LongCursor inOrder(Job job, IntList patterns, Stretches stretches) throws IOException {
        LongCursor found = asFound(job, patterns, stretches);
        if (patterns.size() == 1) {
            return found;
        }
        LongSorter sorter = job.newLargeSorter(job.keys.patternShift());
        for (long key = found.next(); key != END; key = found.next()) {
            sorter.add(key);
        }
        return sorter.sorted();
    }

    @Override
    public long next() throws IOException {
        while (unfinishedPatterns > 0) {
            long key = current.next();
            if (key == END ? !advance() : given.length == 0 || isWanted(key)) {
                return key;
            }
        }
        return END;
    }

    private boolean isWanted(long key) {
        int pattern = job.keys.pattern(key) - firstPattern;
        if (key == lastKeys[pattern] || cap.isReachedBy(given[pattern])) {
            return false;
        }
        lastKeys[pattern] = key;
        unfinishedPatterns -= cap.isReachedBy(++given[pattern]) ? 1 : 0;
        return true;
    }

    private boolean advance() throws IOException {
        if (taken == stretches.count()) {
            return false;
        }
        while (started < stretches.count() && !tasks.isFull() && stretches.prepare(started, tasks.isEmpty())) {
            long number = started++;
            tasks.add(() -> job.sortedKeys((reader, collector) -> stretches.scan(number, reader, collector)));
        }
        current = tasks.take();
        job.options.progress.update("scanning", ++taken, stretches.count());
        return true;
    }
}
