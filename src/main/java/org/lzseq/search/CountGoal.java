package org.lzseq.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Occurrences;
import org.lzseq.index.PartReader;

/** Counts the hits of each pattern, and makes no keys. A walk's occurrences are counted by ranges, without positions. */
final class CountGoal implements Goal {
    private static final int SLOTS = 1 << 10;

    private final AtomicLongArray totals;

    CountGoal(int patterns) {
        totals = new AtomicLongArray(patterns);
    }

    /** Returns the counts, once the search has ended. */
    long[] totals() {
        long[] counts = new long[totals.length()];
        Arrays.setAll(counts, totals::get);
        return counts;
    }

    @Override
    public boolean onlyCounts() {
        return true;
    }

    @Override
    public Cap cap() {
        return Cap.NONE;
    }

    @Override
    public Collector collector(Job job, CorpusReader reader, Collector.Keys out) {
        return new Counter(out);
    }

    /** Counts in slots of its own, so that threads seldom write to the same total. */
    private final class Counter extends Collector {
        private final int[] owners = new int[SLOTS];
        private final long[] counts = new long[SLOTS];
        private int begun;

        Counter(Keys out) {
            super(out, Cap.NONE);
        }

        @Override
        void hit(int pattern, int strand, long start, int length, int errors) {
            counts[slot(pattern)]++;
        }

        @Override
        void count(int pattern, long hits) {
            counts[slot(pattern)] += hits;
        }

        @Override
        void begin(int pattern) {
            begun = slot(pattern);
        }

        @Override
        void end(boolean complete) {
            counts[begun] = complete ? counts[begun] : 0;
        }

        @Override
        Occurrences occurrences(PartReader part, int pattern, int strand, int length) {
            return (span, fromNode, toNode, offset, mismatches) -> {
                counts[begun] += toNode - fromNode;
                return true;
            };
        }

        @Override
        boolean locates() {
            return false;
        }

        @Override
        void finish() {
            for (int slot = 0; slot < SLOTS; slot++) {
                drain(slot);
            }
        }

        private int slot(int pattern) {
            int slot = pattern % SLOTS;
            if (owners[slot] != pattern) {
                drain(slot);
                owners[slot] = pattern;
            }
            return slot;
        }

        private void drain(int slot) {
            if (counts[slot] > 0) {
                totals.addAndGet(owners[slot], counts[slot]);
                counts[slot] = 0;
            }
        }
    }
}
