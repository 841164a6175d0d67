package org.lzseq.index.fm;

import java.nio.ByteBuffer;
import org.lzseq.primitive.IntList;
import org.lzseq.store.Sections;

/**
 * The Burrows-Wheeler transform of an {@link FmIndex}, with its counts and marks. Rows are unsigned ints. A range has its
 * first row in the low half of a long, and the row after its last in the high.
 *
 * <p>A step waits for one cache miss, so callers work on many rows at once: they warm them all, and then step.
 * Thread-safe.
 */
abstract class Bwt {
    final ByteBuffer blocks;

    /** Every step reads it, so it is copied to the heap. */
    final int[] pages;

    Bwt(Sections sections) {
        blocks = sections.get("fm").bytes().whole();
        ByteBuffer stored = sections.get("fm.pages").bytes().whole();
        pages = new int[stored.limit() / Integer.BYTES];
        stored.asIntBuffer().get(pages);
    }

    static long range(int from, int to) {
        return Integer.toUnsignedLong(from) | (long) to << Integer.SIZE;
    }

    static int from(long range) {
        return (int) range;
    }

    static int to(long range) {
        return (int) (range >>> Integer.SIZE);
    }

    /** Returns 1 if two values differ, or else 0. */
    static int differ(int a, int b) {
        return ((a - b) | (b - a)) >>> 31;
    }

    /** Counts the ones from a row up to its block's middle. In the upper half, that is minus those from the middle to it. */
    static int toMiddle(long ones, int row) {
        int upper = row << 25 >> 31;
        return (Long.bitCount(ones & (-1L << row ^ upper)) ^ upper) - upper;
    }

    /** Loads the blocks of some rows into the cache. The fewer instructions between the reads, the more of them overlap. */
    abstract void warm(int[] rows, int count);

    /** The same for both ends of a stretch of ranges. It needs room for two rows for each. */
    final void warm(long[] ranges, int first, int end, int[] rows) {
        int count = 0;
        for (int i = first; i < end; i++) {
            int from = from(ranges[i]);
            int to = to(ranges[i]);
            rows[count] = from;
            rows[count + 1] = to;
            count += 1 + (-((from ^ to) >>> FmIndex.BLOCK_BITS) >>> 31);
        }
        warm(rows, count);
    }

    /**
     * Steps a stretch of ranges, each by the code at its place, and moves the places on. Those that still have rows close
     * up, and their end is returned. One whose code is negative goes to the list instead: its place, and two rows.
     */
    abstract int stepAll(long[] ranges, int[] places, int first, int end, byte[] codes, IntList stopped);

    static void stop(int place, long range, IntList stopped) {
        stopped.add(place);
        stopped.add(from(range));
        stopped.add(to(range));
    }

    /** Steps a range by each of a set of codes, into two arrays by code. Returns the codes that lead to any rows. */
    abstract int stepEach(int codes, int from, int to, int[] firsts, int[] ends);

    /** Moves each of some rows to that of the suffix one symbol longer. */
    abstract void stepBack(int[] rows, int count);

    /** Returns the marks of the 64 rows among which a row lies. */
    abstract long marks(int row);

    abstract int marksBefore(int row);
}
