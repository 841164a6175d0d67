package org.lzseq.primitive;

import java.util.Arrays;

/**
 * A set of ints below a bound, for reuse over many small queries. It takes a bit for each possible value, and lists
 * every word that is not zero, so that clearing costs only as much as was added.
 */
public final class ClearableBitSet {
    private final int bound;
    private final IntList usedWords = new IntList();
    private long[] words = new long[0];
    private int size;

    public ClearableBitSet(int bound) {
        this.bound = bound;
    }

    /** Returns true if the value is new. */
    public boolean add(int value) {
        int index = value >>> 6;
        if (index >= words.length) {
            words = Arrays.copyOf(words, (bound >>> 6) + 1);
        }
        long word = words[index];
        // Java shifts a long by the low six bits of the count, so this is bit value % 64.
        if ((word >>> value & 1) != 0) {
            return false;
        }
        if (word == 0) {
            usedWords.add(index);
        }
        words[index] = word | 1L << value;
        size++;
        return true;
    }

    public int size() {
        return size;
    }

    public void clear() {
        while (usedWords.size() > 0) {
            words[usedWords.removeLast()] = 0;
        }
        size = 0;
    }
}
