package org.lzseq.sort;

import java.util.Arrays;

/**
 * A least-significant-digit radix sort of non-negative longs, 11 bits a pass. It is stable, so bits below the key can
 * carry a payload. It needs a second array of the same size.
 */
public final class RadixSort {
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private RadixSort() {}

    /** Sorts by the bits from {@code lowestBit} up, and returns whichever of the two arrays holds the result. */
    public static long[] sort(long[] values, long[] spare, int count, int lowestBit) {
        // The bits in which any two values differ. Each pass starts at the lowest one left, and skips constant bits.
        long varying = 0;
        for (int i = 1; i < count; i++) {
            varying |= values[i] ^ values[0];
        }
        long[] from = values;
        long[] to = spare;
        int[] starts = new int[DIGIT_MASK + 1];
        for (varying &= -1L << lowestBit; varying != 0; ) {
            int shift = Long.numberOfTrailingZeros(varying);
            varying &= ~((long) DIGIT_MASK << shift);
            distribute(from, to, count, shift, starts);
            long[] sorted = to;
            to = from;
            from = sorted;
        }
        return from;
    }

    /** One counting sort, by the digit at {@code shift}. */
    private static void distribute(long[] from, long[] to, int count, int shift, int[] starts) {
        Arrays.fill(starts, 0);
        for (int i = 0; i < count; i++) {
            starts[(int) (from[i] >>> shift) & DIGIT_MASK]++;
        }
        for (int digit = 0, total = 0; digit <= DIGIT_MASK; digit++) {
            total += starts[digit];
            starts[digit] = total - starts[digit];
        }
        for (int i = 0; i < count; i++) {
            to[starts[(int) (from[i] >>> shift) & DIGIT_MASK]++] = from[i];
        }
    }
}
