package org.lzseq.index.layout;

import org.lzseq.primitive.IntList;

/**
 * The phrases sorted by their reversals; a phrase's place there is its rank. The root has rank 0, and the phrases that
 * end in {@code $} follow it in text order. The phrases that end with any one string have consecutive ranks.
 */
public interface ReverseOrder {
    /**
     * Given the ranks of the phrases that end with a string of some length, returns those of the phrases that end with
     * that string and then a symbol, as {@link #range} packs them.
     */
    long extend(int from, int to, int length, int symbol);

    /** Replaces each rank with that of its phrase followed by the matching symbol, or with -1 if there is none. */
    void toChildren(IntList ranks, IntList symbols);

    static long range(int from, int to) {
        return (long) from << 32 | to;
    }

    static int from(long range) {
        return (int) (range >>> 32);
    }

    static int to(long range) {
        return (int) range;
    }
}
