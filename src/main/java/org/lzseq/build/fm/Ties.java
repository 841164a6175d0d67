package org.lzseq.build.fm;

import static org.lzseq.build.fm.BlockSorter.OFFSET_BITS;
import static org.lzseq.build.fm.BlockSorter.offset;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.lzseq.sort.RadixSort;
import org.lzseq.store.Bytes;

/** The tied groups among some consecutive entries of a {@link BlockSorter}. One thread at a time works on them. */
final class Ties {
    /** The most entries that are copied out for a radix sort. */
    private static final int MOST_COPIED = 1 << 15;

    /** Fewer entries than this are sorted by comparing. */
    private static final int FEW = 256;

    private static final int GROUPS_TOGETHER = 128;

    private final long[] entries;
    private final int[] places;
    private final int first;
    private final int end;

    /**
     * A bit for each entry: where a tied group starts, where one starts that the last round has split, and where a group
     * or a part of one ends. Each has a one after the last entry, so that a search for the next ends there.
     */
    private final long[] groups;

    private final long[] splitGroups;
    private final long[] groupEnds;
    private final long[] partEnds;
    private final int[] starts = new int[GROUPS_TOGETHER];

    Ties(long[] entries, int[] places, int first, int end) {
        this.entries = entries;
        this.places = places;
        this.first = first;
        this.end = end;
        groups = new long[((end - first) >>> 6) + 1];
        flip(groups, end);
        splitGroups = groups.clone();
        groupEnds = groups.clone();
        partEnds = groups.clone();
    }

    private void flip(long[] bits, int at) {
        bits[(at - first) >>> 6] ^= 1L << (at - first);
    }

    private int next(long[] bits, int from) {
        int index = (from - first) >>> 6;
        long word = bits[index] & -1L << (from - first);
        while (word == 0) {
            word = bits[++index];
        }
        return first + index * Long.SIZE + Long.numberOfTrailingZeros(word);
    }

    boolean areSettled() {
        return next(groups, first) == end;
    }

    /** Numbers the groups of sorted entries. */
    void begin() {
        for (int at = end - 1, last = at; at >= first; at--) {
            places[offset(entries[at])] = 2 * last + 1;
            if (at == first || (entries[at] ^ entries[at - 1]) >>> OFFSET_BITS != 0) {
                if (at < last) {
                    flip(groups, at);
                    flip(groupEnds, last);
                }
                last = at - 1;
            }
        }
    }

    /** Sorts each group, whose suffixes agree in so many places, by the suffixes that far on. */
    void split(int known) {
        for (int group = next(groups, first), count; group < end; ) {
            for (count = 0; count < starts.length && group < end; group = next(groups, group + 1)) {
                starts[count++] = group;
            }
            warm(count, known);
            for (int i = 0; i < count; i++) {
                int to = next(groupEnds, starts[i]) + 1;
                if (!staysTied(starts[i], to, known)) {
                    splitGroup(starts[i], to, known);
                }
            }
        }
    }

    /** Starts loading what some groups, mostly pairs, will be sorted by. */
    private void warm(int count, int known) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += places[offset(entries[starts[i]]) + known] + places[offset(entries[starts[i] + 1]) + known];
        }
        Bytes.keep(sum);
    }

    /** In copies of a long stretch, nearly every group stays tied in all but the last rounds. */
    private boolean staysTied(int from, int to, int known) {
        int place = places[offset(entries[from]) + known];
        int at = from + 1;
        while (at < to && places[offset(entries[at]) + known] == place) {
            at++;
        }
        return at == to;
    }

    private void splitGroup(int from, int to, int known) {
        long shared = entries[from] >>> OFFSET_BITS << OFFSET_BITS;
        for (int at = from; at < to; at++) {
            entries[at] = (long) places[offset(entries[at]) + known] << OFFSET_BITS | offset(entries[at]);
        }
        sort(from, to);
        for (int at = from; at < to; at++) {
            if (at + 1 == to || (entries[at] ^ entries[at + 1]) >>> OFFSET_BITS != 0) {
                flip(partEnds, at);
            }
            entries[at] = shared | offset(entries[at]);
        }
        flip(splitGroups, from);
    }

    /** Makes the parts the new groups. It is a step of its own, since other threads read the numbers while they split. */
    void renumber() {
        for (int group = next(splitGroups, first), to; group < end; group = next(splitGroups, to)) {
            to = next(groupEnds, group) + 1;
            flip(splitGroups, group);
            flip(groups, group);
            flip(groupEnds, to - 1);
            for (int from = group, last; from < to; from = last + 1) {
                last = next(partEnds, from);
                flip(partEnds, last);
                for (int at = from; last + 1 < to && at <= last; at++) {
                    places[offset(entries[at])] = 2 * last + 1;
                }
                if (from < last) {
                    flip(groups, from);
                    flip(groupEnds, last);
                }
            }
        }
    }

    /** Sorts by all but the offsets. A long range is split in place first, which also sets a run's many equals aside. */
    void sort(int start, int to) {
        int from = start;
        while (to - from > MOST_COPIED) {
            long pivot = entries[ThreadLocalRandom.current().nextInt(from, to)] >>> OFFSET_BITS;
            int equal = moveToFront(from, to, pivot);
            int greater = moveToFront(equal, to, pivot + 1);
            sort(from, equal);
            from = greater;
        }
        if (to - from < FEW) {
            Arrays.sort(entries, from, to);
        } else {
            long[] sorted =
                    RadixSort.sort(Arrays.copyOfRange(entries, from, to), new long[to - from], to - from, OFFSET_BITS);
            System.arraycopy(sorted, 0, entries, from, to - from);
        }
    }

    /** Moves the entries below a bound to the front, and returns their end. */
    private int moveToFront(int from, int to, long bound) {
        int front = from;
        for (int at = from; at < to; at++) {
            long entry = entries[at];
            if (entry >>> OFFSET_BITS < bound) {
                entries[at] = entries[front];
                entries[front++] = entry;
            }
        }
        return front;
    }
}
