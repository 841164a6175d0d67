package org.lzseq.search;

import java.io.IOException;
import org.lzseq.index.Occurrences;
import org.lzseq.index.PartReader;
import org.lzseq.index.Walk;

/**
 * Takes the hits of one task, on one thread. A scan or the FM-index hands over the hits of all its patterns, mixed. Only after that, the LZ-index is asked
 * for one pattern at a time, between {@link #begin} and {@link #end}, and may give up half way; a scan then finds the
 * same hits again. That does no harm to keys, since sorting drops repeats.
 */
abstract class Collector {
    /** Takes a key, and returns false to end its pattern's search. */
    @FunctionalInterface
    interface Keys {
        boolean add(long key) throws IOException;
    }

    /** Under a lower cap, a walk is over before its hits cost much. */
    private static final long MANY = 1000;

    private final Keys out;
    private final Cap cap;
    private long kept;
    private boolean full;

    Collector(Keys out, Cap cap) {
        this.out = out;
        this.cap = cap;
    }

    /** Takes a hit by its position in the corpus. */
    abstract void hit(int pattern, int strand, long start, int length, int errors) throws IOException;

    /** Takes so many hits of a pattern, without their places, if its goal {@link Goal#onlyCounts only counts}. */
    void count(int pattern, long hits) {
        throw new UnsupportedOperationException("this collector needs positions");
    }

    /** Hears that the index is about to be asked for a pattern. */
    void begin(int pattern) {
        kept = 0;
        full = false;
    }

    /** Hears whether the index gave all that was wanted of the pattern. */
    void end(boolean complete) {}

    /** Hears that the task is over. */
    void finish() {}

    /** Tells whether the pattern that has begun has given enough. */
    final boolean isFull() {
        return full;
    }

    /** Tells whether it needs the position of each occurrence that a walk hands over, and takes them all. */
    boolean locates() {
        return !cap.isReachedBy(MANY);
    }

    /** Returns what a walk should report. */
    Walk.Scope scope() {
        return Walk.Scope.OCCURRENCES;
    }

    /** Returns the sink for a walk whose occurrences are hits. */
    Occurrences occurrences(PartReader part, int pattern, int strand, int length) {
        return part.asPositions((start, errors) -> {
            hit(pattern, strand, start, length, errors);
            return !full;
        });
    }

    final void keep(long key) throws IOException {
        full |= !out.add(key) || cap.isReachedBy(++kept);
    }
}
