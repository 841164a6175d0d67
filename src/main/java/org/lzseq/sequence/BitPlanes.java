package org.lzseq.sequence;

import org.lzseq.primitive.LittleEndian;

/**
 * Symbols as planes of bits: a word of a plane holds one bit of each of 64 consecutive symbols, the first lowest. One
 * operation on words then compares 64 symbols.
 *
 * <p>Proteins have a plane for each of a symbol's five bits. Nucleotides have only bits 1 and 2, which happen to tell A,
 * C, T and G apart, as the digits 0, 1, 2 and 3. Any other symbol has one of those digits too, so it must be noted apart.
 */
public final class BitPlanes {
    public static final int BASES = Symbols.setOf("ACGT");

    /** A one in each byte of a word. */
    public static final long ONES = 0x0101010101010101L;

    /** The top bit of each byte. */
    public static final long TOPS = ONES << 7;

    /** Multiplying by this moves the low bit of byte i to bit 56 + i. */
    private static final long GATHER = 0x0102040810204080L;

    /** For each byte, a word that has bit i of it as byte i. */
    private static final long[] SPREAD = new long[256];

    static {
        for (int bits = 1; bits < SPREAD.length; bits++) {
            SPREAD[bits] = SPREAD[bits >>> 1] << Byte.SIZE | (bits & 1);
        }
    }

    private BitPlanes() {}

    public static int count(boolean nucleotide) {
        return nucleotide ? 2 : 5;
    }

    /** Returns the bits that the planes have of a symbol, plane 0 lowest. */
    public static int digit(int symbol, boolean nucleotide) {
        return nucleotide ? symbol >>> 1 & 3 : symbol;
    }

    /** Returns one plane's word for the 64 symbols from an index on. */
    public static long pack(byte[] symbols, int from, int plane, boolean nucleotide) {
        int bit = nucleotide ? plane + 1 : plane;
        long word = 0;
        for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
            word |= (((LittleEndian.getLong(symbols, from + i) >>> bit & ONES) * GATHER) >>> 56) << i;
        }
        return word;
    }

    /** Returns a word with a one for each of 64 symbols that is not A, C, G or T. */
    public static long packOthers(byte[] symbols, int from) {
        long word = 0;
        for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
            word |= ((others(LittleEndian.getLong(symbols, from + i)) * GATHER) >>> 56) << i;
        }
        return word;
    }

    /** Returns a one in each of eight symbols' bytes that is not the base its digit stands for. */
    public static long others(long symbols) {
        long difference = symbols ^ bases(symbols >>> 1 & ONES, symbols >>> 2 & ONES);
        // Adding 127 sets the top bit of each byte that is not zero.
        return (difference + 127 * ONES) >>> 7 & ONES;
    }

    /** Returns the low eight bits of a word as eight bytes. */
    public static long spread(long bits) {
        return SPREAD[(int) bits & 0xff];
    }

    /** Returns eight bases from their spread planes. The sum gives 1, 3, 20 and 7 in each byte: A, C, T and G. */
    public static long bases(long low, long high) {
        return ONES + 2 * low + 19 * high - 15 * (low & high);
    }

    /** Returns the 64 bits of a plane from any index on. The shift goes in two steps, since one of 64 would be none. */
    public static long window(long[] plane, int index) {
        return plane[index >>> 6] >>> index | plane[(index >>> 6) + 1] << 1 << ~index;
    }
}
