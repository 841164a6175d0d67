package org.lzseq.build.fm;

import java.io.IOException;
import java.util.stream.Stream;
import org.lzseq.succinct.PackedArray;
import org.lzseq.work.Workers;

/**
 * Sorts the suffixes that start in a block, given their ranks among the later ones. The later text is much longer than the
 * block, so the ranks decide nearly all. Suffixes that tie are ordered by prefix doubling (Larsson and Sadakane), which
 * takes lg n rounds at worst, however the text repeats.
 *
 * <p>An entry is a suffix's rank (32 bits, unsigned), its first code (5) and its offset in the block (27).
 */
final class BlockSorter {
    static final int OFFSET_BITS = 27;

    /** The codes, the ranks and the entries, with a few bits for the ties. */
    static final int BYTES_A_SUFFIX = 14;

    private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;
    private static final int BUCKET_BITS = 10;
    private static final int SLICES = 32;

    private final byte[] codes;
    private final long[] entries;
    private final Workers workers;

    /**
     * By offset: at first the rank. Then twice the index of the last entry of its tied group, plus one. The suffix after
     * the block has an even number, which lies between those of its neighbours.
     */
    private final int[] places;

    private int size;

    BlockSorter(byte[] codes, int[] ranks, long[] entries, Workers workers) {
        this.codes = codes;
        this.places = ranks;
        this.entries = entries;
        this.workers = workers;
    }

    static long rank(long entry) {
        return entry >>> Integer.SIZE;
    }

    static int offset(long entry) {
        return (int) entry & OFFSET_MASK;
    }

    /** Sorts a block whose ranks are at most some number of rows. */
    void sort(int count, long rows) throws IOException {
        size = count;
        long followingRow = Integer.toUnsignedLong(places[size]);
        int[] ends = distribute(Math.max(0, PackedArray.width(rows) - BUCKET_BITS));
        int buckets = ends.length / SLICES;
        Ties[] slices = new Ties[SLICES];
        workers.forEach(SLICES, slice -> {
            int from = slice == 0 ? 0 : ends[slice * buckets - 1];
            Ties ties = new Ties(entries, places, from, ends[(slice + 1) * buckets - 1]);
            for (int bucket = slice * buckets; bucket < (slice + 1) * buckets; from = ends[bucket++]) {
                ties.sort(from, ends[bucket]);
            }
            ties.begin();
            slices[slice] = ties;
        });
        places[size] = 2 * before(followingRow);
        for (int depth = 1; !Stream.of(slices).allMatch(Ties::areSettled); depth *= 2) {
            int known = depth;
            workers.forEach(SLICES, slice -> slices[slice].split(known));
            workers.forEach(SLICES, slice -> slices[slice].renumber());
        }
    }

    /** Returns how many of the block's suffixes are smaller than that of a later row. */
    int before(long row) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (rank(entries[middle]) <= row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the row that a suffix of the block has among all. */
    long rowOf(int offset) {
        int index = places[offset] >>> 1;
        return rank(entries[index]) + index;
    }

    /** Makes the entries, in buckets by the top bits of their ranks, and returns where each bucket ends. */
    private int[] distribute(int shift) throws IOException {
        int[][] next = new int[SLICES][1 << BUCKET_BITS];
        int share = size / SLICES + 1;
        workers.forEach(SLICES, slice -> {
            int[] counts = next[slice];
            for (int at = slice * share, end = Math.min(size, at + share); at < end; at++) {
                counts[places[at] >>> shift]++;
            }
        });
        for (int bucket = 0, total = 0; bucket < 1 << BUCKET_BITS; bucket++) {
            for (int[] counts : next) {
                total += counts[bucket];
                counts[bucket] = total - counts[bucket];
            }
        }
        workers.forEach(SLICES, slice -> {
            int[] targets = next[slice];
            for (int at = slice * share, end = Math.min(size, at + share); at < end; at++) {
                entries[targets[places[at] >>> shift]++] =
                        (long) places[at] << Integer.SIZE | (long) codes[at] << OFFSET_BITS | at;
            }
        });
        return next[SLICES - 1];
    }
}
