package org.lzseq.sort;

import java.util.Arrays;

/** A stable least-significant-digit sort of non-negative longs. */
public final class RadixSort {
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private RadixSort() {}

    /** Sorts by the bits from {@code lowestBit} up, and returns whichever of the two arrays holds the result. */
    public static long[] sort(long[] values, long[] spare, int count, int lowestBit) {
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
