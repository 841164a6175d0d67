package org.lzseq.scan;

import org.lzseq.primitive.LittleEndian;
import org.lzseq.succinct.PackedArray;

/**
 * Numbers the grams of a {@link SeedTable} without gaps, and finds the places of a block that have one. It is a bit for each
 * hash value, with the count of ones before each word, so a gram's number is its rank. Up to 11 bases, a gram is its own
 * hash. Grams are laid out as in {@link GramIndex}.
 *
 * <p>Seeds are met far more often than keys are, and their tables are smaller. So this takes the fewest steps it can,
 * where that class keeps the most loads in flight.
 */
final class SeedIndex {
    /** The most places in one call of {@link #find}. */
    static final int BATCH = 1 << 12;

    private static final int MOST_DIRECT_BITS = 22;

    private final boolean nucleotide;
    private final long mask;
    private final long multiplier;
    private final int shift;
    private final long[] bits;
    private final int[] ranks;

    SeedIndex(long[] grams, int count, int length, boolean nucleotide) {
        this.nucleotide = nucleotide;
        long ones = -1L >>> (Long.SIZE - length * (nucleotide ? 1 : Byte.SIZE));
        this.mask = nucleotide ? ones | ones << Integer.SIZE : ones;
        boolean direct = nucleotide && 2 * length <= MOST_DIRECT_BITS;
        // The direct multiplier moves the low plane to the top bits, and the high plane just below it.
        this.multiplier = direct ? (1L << (64 - length)) + (1L << (32 - 2 * length)) : GramIndex.MIXER;
        int hashBits = direct ? 2 * length : Math.min(26, Math.max(18, PackedArray.width(count) + 5));
        this.shift = Long.SIZE - hashBits;
        this.bits = new long[1 << (hashBits - 6)];
        for (int i = 0; i < count; i++) {
            long bit = (grams[i] * multiplier) >>> shift;
            bits[(int) (bit >>> 6)] |= 1L << bit;
        }
        this.ranks = new int[bits.length + 1];
        for (int w = 0; w < bits.length; w++) {
            ranks[w + 1] = ranks[w] + Long.bitCount(bits[w]);
        }
    }

    int size() {
        return ranks[bits.length];
    }

    /** Returns the number of a gram that is there. Bits beyond the gram's are ignored. */
    int number(long gram) {
        long bit = ((gram & mask) * multiplier) >>> shift;
        int word = (int) (bit >>> 6);
        return ranks[word] + Long.bitCount(bits[word] & ((1L << bit) - 1));
    }

    /** Lists the places that may have a gram, among so many words' worth from a multiple of 64 on. Returns how many. */
    int find(TextBlock block, int from, int words, long[] passed, int[] places) {
        if (nucleotide) {
            siftBases(block.plane(0), block.plane(1), from / Long.SIZE, words, passed);
        } else {
            byte[] symbols = block.symbols();
            for (int w = 0; w < words; w++) {
                passed[w] = siftResidues(symbols, from + w * Long.SIZE);
            }
        }
        int count = 0;
        for (int w = 0; w < words; w++) {
            count = list(passed[w], from + w * Long.SIZE, places, count);
        }
        return count;
    }

    /** Writes four places at a time, whether or not there are so many, which spares most of the branches. */
    private static int list(long passed, int first, int[] places, int from) {
        int end = from + Long.bitCount(passed);
        long rest = passed;
        int at = from;
        do {
            for (int i = 0; i < 4; i++) {
                places[at + i] = first + Long.numberOfTrailingZeros(rest);
                rest &= rest - 1;
            }
            at += 4;
        } while (at < end);
        return end;
    }

    private void siftBases(long[] lows, long[] highs, int firstWord, int words, long[] passed) {
        for (int w = 0; w < words; w++) {
            long low = lows[firstWord + w];
            long high = highs[firstWord + w];
            long nextLow = lows[firstWord + w + 1];
            long nextHigh = highs[firstWord + w + 1];
            passed[w] = sift(low, high)
                    | sift(low >>> 16, high >>> 16) << 16
                    | sift(low >>> 32, high >>> 32) << 32
                    | sift(low >>> 48 | nextLow << 16, high >>> 48 | nextHigh << 16) << 48;
        }
    }

    /** Puts 32 bases into one word, from which each of their first 16 grams is a shift and a mask. */
    private long sift(long low, long high) {
        long bases = (low & 0xffffffffL) | high << Integer.SIZE;
        long passed = 0;
        for (int i = 15; i >= 0; i--) {
            passed = 2 * passed + has(bases >>> i);
        }
        return passed;
    }

    private long siftResidues(byte[] symbols, int from) {
        long passed = 0;
        for (int i = Long.SIZE - 1; i >= 0; i--) {
            passed = 2 * passed + has(LittleEndian.getLong(symbols, from + i));
        }
        return passed;
    }

    /** Returns 1 or 0. The last mask only spares a check of the index. */
    private long has(long gram) {
        long bit = ((gram & mask) * multiplier) >>> shift;
        return bits[(int) (bit >>> 6) & (bits.length - 1)] >>> bit & 1;
    }
}
