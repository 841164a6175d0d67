package org.lzseq.index;

import java.util.Arrays;
import org.lzseq.primitive.IntList;

/**
 * A list of partial matches of a {@link Walk}, in two parallel arrays. Each is the rank of the phrase reached, and a
 * long of details: the split (24 bits), the position in the pattern (24) and the mismatches so far (16).
 */
final class States {
    static final long ONE_POSITION = 1L << 16;

    final IntList ranks = new IntList();

    private long[] details = new long[16];

    /** Packs the split that a state started from, how far into the pattern it is, and its mismatches. */
    static long details(int split, int position, int mismatches) {
        return (long) split << 40 | position * ONE_POSITION | mismatches;
    }

    static int split(long details) {
        return (int) (details >>> 40);
    }

    static int position(long details) {
        return (int) (details >>> 16) & 0xffffff;
    }

    static int mismatches(long details) {
        return (int) details & 0xffff;
    }

    int size() {
        return ranks.size();
    }

    void clear() {
        ranks.clear();
    }

    long[] details() {
        return details;
    }

    /** Sets the size, for the caller to fill both arrays. */
    void resize(int size) {
        ranks.resize(size);
        if (details.length < size) {
            details = Arrays.copyOf(details, 2 * size);
        }
    }

    void add(int rank, long how) {
        int at = size();
        resize(at + 1);
        ranks.array()[at] = rank;
        details[at] = how;
    }

    void addAll(States other) {
        int at = size();
        resize(at + other.size());
        System.arraycopy(other.ranks.array(), 0, ranks.array(), at, other.size());
        System.arraycopy(other.details, 0, details, at, other.size());
    }
}
