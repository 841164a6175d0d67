package org.lzseq.build;

import org.lzseq.sequence.Symbols;
import org.lzseq.succinct.PackedArray;

/**
 * Packs phrases into words that sort as the phrases do. A word has 60 bits of labels, first symbol highest and zeros
 * after the last, above one bit that says whether another word follows. Labels count the symbols that occur from 1.
 */
final class PhraseKeys {
    static final int WORD_BITS = 61;

    private final byte[] labels = new byte[Symbols.COUNT];
    private final byte[] symbols = new byte[Symbols.COUNT];
    private final int labelBits;
    private final int perWord;

    /** By the trailing zeros of a word: how many labels are padding. It spares a division. */
    private final byte[] padding = new byte[Long.SIZE];

    PhraseKeys(int present) {
        int count = 0;
        for (int symbol = Symbols.END + 1; symbol < Symbols.COUNT; symbol++) {
            if (Symbols.contains(present, symbol)) {
                labels[symbol] = (byte) ++count;
                symbols[count] = (byte) symbol;
            }
        }
        labelBits = Math.max(2, PackedArray.width(count));
        perWord = (WORD_BITS - 1) / labelBits;
        for (int zeros = 1; zeros < padding.length; zeros++) {
            padding[zeros] = (byte) ((zeros - 1) / labelBits);
        }
    }

    int perWord() {
        return perWord;
    }

    /** Packs symbols, read in steps of 1 or -1, into one or more words, and returns the index after them. */
    int pack(byte[] text, int first, int step, int length, long[] words, int from) {
        int at = from;
        int read = first;
        int left = length;
        do {
            int count = Math.min(left, perWord);
            long word = 0;
            for (int i = 0; i < count; i++, read += step) {
                word = word << labelBits | labels[text[read]];
            }
            left -= count;
            words[at++] = word << (labelBits * (perWord - count) + 1) | (left > 0 ? 1 : 0);
        } while (left > 0);
        return at;
    }

    static boolean continues(long word) {
        return (word & 1) != 0;
    }

    static int compare(long[] a, int aFrom, long[] b, int bFrom) {
        int i = 0;
        while (a[aFrom + i] == b[bFrom + i] && continues(a[aFrom + i])) {
            i++;
        }
        return Long.compare(a[aFrom + i], b[bFrom + i]);
    }

    /** Returns the number of symbols in a key. No label is 0, so the zeros at its end are padding. */
    int length(long[] key, int words) {
        long last = key[words - 1];
        return last == 0 ? 0 : words * perWord - padding[Long.numberOfTrailingZeros(last)];
    }

    /** Takes the last word of a key that is not empty. */
    int lastSymbol(long word) {
        return symbols[
                (int) (word >>> (1 + labelBits * padding[Long.numberOfTrailingZeros(word)])) & ((1 << labelBits) - 1)];
    }

    /** Returns a symbol of a key; past the end, if still within its words, {@code $}. */
    int symbol(long[] key, int index) {
        int shift = WORD_BITS - labelBits * (index % perWord + 1);
        return symbols[(int) (key[index / perWord] >>> shift) & ((1 << labelBits) - 1)];
    }

    /** Returns how many symbols a key shares with a greater one. */
    int sharedLength(long[] smaller, long[] greater) {
        int i = 0;
        while (smaller[i] == greater[i] && continues(smaller[i])) {
            i++;
        }
        long difference = smaller[i] ^ greater[i];
        int equalBits = Long.numberOfLeadingZeros(difference) - (Long.SIZE - WORD_BITS);
        return difference == 0 ? 0 : i * perWord + equalBits / labelBits;
    }
}
