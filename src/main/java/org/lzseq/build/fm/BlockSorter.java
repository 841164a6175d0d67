package org.lzseq.build.fm;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.lzseq.sort.RadixSort;
import org.lzseq.store.Bytes;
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

    /** Up to this many entries are sorted in arrays of their own, and fewer than the other by comparing. */
    private static final int MOST_COPIED = 1 << 15;

    private static final int FEW = 256;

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
            Ties ties = new Ties(from);
            for (int bucket = slice * buckets; bucket < (slice + 1) * buckets; from = ends[bucket++]) {
                ties.sort(from, ends[bucket]);
            }
            ties.begin(from);
            slices[slice] = ties;
        });
        places[size] = 2 * before(followingRow);
        for (int depth = 1; Stream.of(slices).anyMatch(ties -> !ties.groups.isEmpty()); depth *= 2) {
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

    /** The tied groups among some consecutive entries. One thread at a time works on them. */
    private final class Ties {
        /** Counted from {@link #first}: where each tied group starts, where groups end, and where parts end after a split. */
        final BitSet groups = new BitSet();

        private final BitSet groupEnds = new BitSet();
        private final BitSet partEnds = new BitSet();
        private final int[] ahead = new int[FEW];
        private final int first;

        Ties(int first) {
            this.first = first;
        }

        /** Numbers the groups of sorted entries. */
        void begin(int end) {
            for (int at = end - 1, last = at; at >= first; at--) {
                places[offset(entries[at])] = 2 * last + 1;
                if (at == first || (entries[at] ^ entries[at - 1]) >>> OFFSET_BITS != 0) {
                    if (at < last) {
                        groups.set(at - first);
                        groupEnds.set(last - first);
                    }
                    last = at - 1;
                }
            }
        }

        private int endOfGroup(int start) {
            return first + groupEnds.nextSetBit(start - first) + 1;
        }

        /** Sorts each group, whose suffixes agree in so many places, by the suffixes that far on. */
        void split(int known) {
            for (int group = groups.nextSetBit(0), warmed = 0; group >= 0; group = groups.nextSetBit(group + 1)) {
                warmed = group < warmed ? warmed : warm(group, known);
                int from = first + group;
                int to = endOfGroup(from);
                long shared = entries[from] & ~(long) OFFSET_MASK;
                for (int at = from; at < to; at++) {
                    entries[at] = (long) places[offset(entries[at]) + known] << OFFSET_BITS | offset(entries[at]);
                }
                sort(from, to);
                for (int at = from; at < to; at++) {
                    if (at + 1 == to || (entries[at] ^ entries[at + 1]) >>> OFFSET_BITS != 0) {
                        partEnds.set(at - first);
                    }
                    entries[at] = shared | offset(entries[at]);
                }
            }
        }

        /** Starts loading what the next groups, mostly pairs, will be sorted by. Returns where it stopped. */
        private int warm(int from, int known) {
            int count = 0;
            int group = from;
            for (; group >= 0 && count < ahead.length; group = groups.nextSetBit(group + 1)) {
                ahead[count++] = offset(entries[first + group]) + known;
                ahead[count++] = offset(entries[first + group + 1]) + known;
            }
            long sum = 0;
            for (int i = 0; i < count; i++) {
                sum += places[ahead[i]];
            }
            Bytes.keep(sum);
            return group < 0 ? Integer.MAX_VALUE : group;
        }

        /** Makes the parts the new groups. It is a step of its own, since other threads read the numbers while they split. */
        void renumber() {
            for (int group = groups.nextSetBit(0), to; group >= 0; group = groups.nextSetBit(to - first)) {
                to = endOfGroup(first + group);
                for (int from = first + group, end; from < to; from = end) {
                    end = first + partEnds.nextSetBit(from - first) + 1;
                    for (int at = from; end < to && at < end; at++) {
                        places[offset(entries[at])] = 2 * end - 1;
                    }
                    groups.set(from - first, end - from > 1);
                }
            }
            groupEnds.or(partEnds);
            partEnds.clear();
        }

        /** Sorts by all but the offsets. A long range is split in place first, which also sets a run's many equals aside. */
        void sort(int start, int end) {
            int from = start;
            while (end - from > MOST_COPIED) {
                long pivot = entries[ThreadLocalRandom.current().nextInt(from, end)] >>> OFFSET_BITS;
                int equal = moveToFront(from, end, pivot);
                int greater = moveToFront(equal, end, pivot + 1);
                sort(from, equal);
                from = greater;
            }
            if (end - from < FEW) {
                Arrays.sort(entries, from, end);
            } else {
                long[] sorted = RadixSort.sort(
                        Arrays.copyOfRange(entries, from, end), new long[end - from], end - from, OFFSET_BITS);
                System.arraycopy(sorted, 0, entries, from, end - from);
            }
        }

        /** Moves the entries below a bound to the front, and returns their end. */
        private int moveToFront(int from, int to, long bound) {
            int end = from;
            for (int at = from; at < to; at++) {
                long entry = entries[at];
                if (entry >>> OFFSET_BITS < bound) {
                    entries[at] = entries[end];
                    entries[end++] = entry;
                }
            }
            return end;
        }
    }
}
