package org.lzseq.scan;

import java.util.Arrays;
import org.lzseq.pattern.Composition;
import org.lzseq.sequence.BitPlanes;
import org.lzseq.sequence.Symbols;

/**
 * For any set of symbols, the plane with a one wherever a block's text is not in the set. Planes are kept while the
 * block lasts, since patterns share most sets. Where nucleotide text is not a base, it counts as in any set that has
 * some such symbol, which can only add candidates.
 *
 * <p>The compiler turns a loop into vector instructions only if it is short and gives all its arrays the same index. So
 * each plane has a copy that is one word ahead, and each step is a method of its own.
 */
final class SetPlanes {
    private static final int SLOTS = 64;

    private final Composition text;
    private final int[] sets = new int[SLOTS];
    private final long[][] planes = new long[SLOTS][0];
    private final long[][] ahead = new long[SLOTS][0];

    SetPlanes(Composition text) {
        this.text = text;
    }

    /** Forgets the last block. */
    void clear() {
        Arrays.fill(sets, 0);
    }

    /** Writes, for a range of words, whether the symbol so many places on, at most 63, is outside a set. */
    void outside(TextBlock block, int set, int offset, long[] into, int from, int to) {
        int slot = find(block, set);
        shift(planes[slot], ahead[slot], offset, into, from, to);
    }

    /** Returns the plane of a set, which lasts until the next call. */
    long[] outside(TextBlock block, int set) {
        return planes[find(block, set)];
    }

    static void shift(long[] plane, long[] next, int offset, long[] into, int from, int to) {
        int rest = 63 - offset;
        for (int w = from; w < to; w++) {
            into[w] = plane[w] >>> offset | next[w] << 1 << rest;
        }
    }

    private int find(TextBlock block, int set) {
        int slot = (set * 0x9e3779b9) >>> 26;
        if (sets[slot] != set) {
            int words = block.words();
            if (planes[slot].length < words) {
                planes[slot] = new long[words];
                ahead[slot] = new long[words];
            }
            if (text.isNucleotide()) {
                ofBases(block, set, planes[slot]);
            } else {
                ofResidues(block, set, planes[slot]);
            }
            System.arraycopy(planes[slot], 1, ahead[slot], 0, words - 1);
            sets[slot] = set;
        }
        return slot;
    }

    /** Any function of two bits is an exclusive or of some of: one, the low bit, the high bit, and both. */
    private static void ofBases(TextBlock block, int set, long[] into) {
        long a = lacks(set, 'A');
        long byLow = a ^ lacks(set, 'C');
        long byHigh = a ^ lacks(set, 'T');
        long byBoth = a ^ byLow ^ byHigh ^ lacks(set, 'G');
        combine(block.plane(0), block.plane(1), a, byLow, byHigh, byBoth, into, block.words());
        overwrite(block.others(), (set & ~BitPlanes.BASES) == 0 ? -1 : 0, into, block.words());
    }

    private static long lacks(int set, char base) {
        return Symbols.contains(set, Symbols.code(base)) ? 0 : -1;
    }

    private static void combine(
            long[] low, long[] high, long one, long byLow, long byHigh, long byBoth, long[] into, int words) {
        for (int w = 0; w < words; w++) {
            into[w] = one ^ (low[w] & byLow) ^ (high[w] & (byHigh ^ (low[w] & byBoth)));
        }
    }

    /** Sets the bits that a mask marks to those of a value. */
    private static void overwrite(long[] mask, long value, long[] into, int words) {
        for (int w = 0; w < words; w++) {
            into[w] ^= (into[w] ^ value) & mask[w];
        }
    }

    /** Flips the places of each symbol of the set, or of each of the others if those are fewer. */
    private void ofResidues(TextBlock block, int set, long[] into) {
        int members = set & text.present();
        int others = ~set & text.present();
        boolean byMembers = Integer.bitCount(members) <= Integer.bitCount(others);
        Arrays.fill(into, 0, block.words(), byMembers ? -1 : 0);
        for (int rest = byMembers ? members : others; rest != 0; rest &= rest - 1) {
            flip(block, Integer.numberOfTrailingZeros(rest), into);
        }
    }

    /** A plane agrees with a bit of the symbol where it is all ones after an exclusive or with that bit less one. */
    private static void flip(TextBlock block, int symbol, long[] into) {
        long[] a = block.plane(0);
        long[] b = block.plane(1);
        long[] c = block.plane(2);
        long[] d = block.plane(3);
        long[] e = block.plane(4);
        long forA = (symbol & 1) - 1L;
        long forB = (symbol >>> 1 & 1) - 1L;
        long forC = (symbol >>> 2 & 1) - 1L;
        long forD = (symbol >>> 3 & 1) - 1L;
        long forE = (symbol >>> 4 & 1) - 1L;
        for (int w = 0, words = block.words(); w < words; w++) {
            into[w] ^= (a[w] ^ forA) & (b[w] ^ forB) & (c[w] ^ forC) & (d[w] ^ forD) & (e[w] ^ forE);
        }
    }
}
