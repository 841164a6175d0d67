package org.lzseq.index.fm;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.lzseq.primitive.IntList;
import org.lzseq.store.Bytes;
import org.lzseq.store.Sections;

/**
 * The Burrows-Wheeler transform of an {@link FmIndex}, with its counts. Rows are unsigned ints. A range has its first row
 * in the low half of a long, and the row after its last in the high.
 *
 * <p>A step waits for one cache miss, so callers work on many rows at once: they warm them all, and then step. Searches
 * spend their time here, and are then bound by instructions, so the steps for nucleotides are written out. Thread-safe.
 */
final class Bwt {
    private final ByteBuffer blocks;
    private final LongBuffer lines;

    /** Every step reads it, so it is copied to the heap. */
    private final int[] pages;

    private final boolean nucleotide;
    private final int planes;
    private final int countBytes;
    private final int blockBytes;

    Bwt(Sections sections, FmAlphabet alphabet) {
        blocks = sections.get("fm").bytes().whole();
        lines = blocks.asLongBuffer();
        ByteBuffer stored = sections.get("fm.pages").bytes().whole();
        pages = new int[stored.limit() / Integer.BYTES];
        stored.asIntBuffer().get(pages);
        nucleotide = alphabet == FmAlphabet.BASES;
        planes = alphabet.planes;
        countBytes = Long.BYTES * alphabet.countWords();
        blockBytes = blockBytes(alphabet);
    }

    static int blockBytes(FmAlphabet alphabet) {
        return Long.BYTES * (alphabet.countWords() + 2 * alphabet.planes);
    }

    static long range(int from, int to) {
        return Integer.toUnsignedLong(from) | (long) to << Integer.SIZE;
    }

    static int from(long range) {
        return (int) range;
    }

    static int to(long range) {
        return (int) (range >>> Integer.SIZE);
    }

    /** Returns 1 if two values differ, or else 0. */
    private static int differ(int a, int b) {
        return ((a - b) | (b - a)) >>> 31;
    }

    /** Loads the blocks of some rows into the cache. The fewer instructions between the reads, the more of them overlap. */
    void warm(int[] rows, int count) {
        long sum = 0;
        if (nucleotide) {
            for (int i = 0; i < count; i++) {
                sum += lines.get(rows[i] >>> FmIndex.BLOCK_BITS << 3);
            }
        } else {
            for (int i = 0; i < count; i++) {
                sum += touch(rows[i]);
            }
        }
        Bytes.keep(sum);
    }

    /** The same for both ends of a stretch of ranges. It needs room for two rows for each. */
    void warm(long[] ranges, int first, int end, int[] rows) {
        int count = 0;
        for (int i = first; i < end; i++) {
            int from = from(ranges[i]);
            int to = to(ranges[i]);
            rows[count] = from;
            rows[count + 1] = to;
            count += 1 + (-((from ^ to) >>> FmIndex.BLOCK_BITS) >>> 31);
        }
        warm(rows, count);
    }

    private int touch(int row) {
        int block = block(row);
        return blocks.get(block) + blocks.get(block + countBytes) + blocks.get(block + blockBytes - 1);
    }

    private int block(int row) {
        return (row >>> FmIndex.BLOCK_BITS) * blockBytes;
    }

    private int half(int row) {
        return block(row) + countBytes + (row >>> 6 & 1) * Long.BYTES * planes;
    }

    private int codeAt(int row) {
        int code = 0;
        for (int plane = 0, at = half(row); plane < planes; plane++) {
            code |= (int) (blocks.getLong(at + Long.BYTES * plane) >>> row & 1) << plane;
        }
        return code;
    }

    /** Returns how many suffixes are smaller than a code followed by a row's suffix. */
    private int step(int code, int row) {
        long equal = -1;
        for (int plane = 0, at = half(row); plane < planes; plane++) {
            // A plane is all ones where it agrees with a bit, after an exclusive or with that bit less one.
            equal &= blocks.getLong(at + Long.BYTES * plane) ^ ((code >>> plane & 1) - 1);
        }
        return pages[(row >>> FmIndex.PAGE_BITS << planes) + code]
                + blocks.getChar(block(row) + Short.BYTES * code)
                - toMiddle(equal, row);
    }

    /** Counts the ones from a row up to its block's middle. In the upper half, that is minus those from the middle to it. */
    private static int toMiddle(long equal, int row) {
        int upper = row << 25 >> 31;
        return (Long.bitCount(equal & (-1L << row ^ upper)) ^ upper) - upper;
    }

    /** For nucleotides: {@link #block}, which is a cache line. */
    private static int line(int row) {
        return row >>> FmIndex.BLOCK_BITS << 6;
    }

    /** For nucleotides: {@link #half}. */
    private static int halfLine(int row) {
        return line(row) + 16 + (24 & row << 25 >> 31);
    }

    /** For nucleotides: {@link #step}, given a one for each row of the half that has the code. */
    private int stepBase(int code, int row, long equal) {
        return pages[(row >>> FmIndex.PAGE_BITS << 3) + code]
                + blocks.getChar(line(row) + Short.BYTES * code)
                - toMiddle(equal, row);
    }

    /**
     * Steps a stretch of ranges, each by the code at its place, and moves the places on. Those that still have rows close
     * up, and their end is returned. One whose code is negative goes to the list instead: its place, and two rows.
     */
    int stepAll(long[] ranges, int[] places, int first, int end, byte[] codes, IntList stopped) {
        int kept = first;
        for (int i = first; i < end; i++) {
            int place = places[i];
            int code = codes[place];
            int from = from(ranges[i]);
            int to = to(ranges[i]);
            if (code < 0) {
                stopped.add(place);
                stopped.add(from);
                stopped.add(to);
                continue;
            }
            if (nucleotide) {
                long low = (code & 1) - 1L;
                long middle = (code >>> 1 & 1) - 1L;
                long high = (code >>> 2) - 1L;
                int half = halfLine(from);
                long equal = (blocks.getLong(half) ^ low)
                        & (blocks.getLong(half + 8) ^ middle)
                        & (blocks.getLong(half + 16) ^ high);
                int next = stepBase(code, from, equal);
                if ((from ^ to) >>> 6 == 0) {
                    to = next + Long.bitCount(equal & (-1L << from ^ -1L << to));
                } else {
                    half = halfLine(to);
                    to = stepBase(
                            code,
                            to,
                            (blocks.getLong(half) ^ low)
                                    & (blocks.getLong(half + 8) ^ middle)
                                    & (blocks.getLong(half + 16) ^ high));
                }
                from = next;
            } else {
                from = step(code, from);
                to = step(code, to);
            }
            // Every range is written, but counted only if it has rows.
            ranges[kept] = range(from, to);
            places[kept] = place + 1;
            kept += differ(from, to);
        }
        return kept;
    }

    /** Moves each of some rows to that of the suffix one symbol longer. */
    void stepBack(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            int row = rows[i];
            if (nucleotide) {
                long low = blocks.getLong(halfLine(row));
                long middle = blocks.getLong(halfLine(row) + 8);
                long high = blocks.getLong(halfLine(row) + 16);
                long a = low >>> row & 1;
                long b = middle >>> row & 1;
                long c = high >>> row & 1;
                rows[i] = stepBase(
                        (int) (a + 2 * b + 4 * c), row, (low ^ (a - 1)) & (middle ^ (b - 1)) & (high ^ (c - 1)));
            } else {
                rows[i] = step(codeAt(row), row);
            }
        }
    }

    /** Steps a range by each of a set of codes, into two arrays by code. Returns the codes that lead to any rows. */
    int stepEach(int codes, int from, int to, int[] firsts, int[] ends) {
        if (nucleotide && (codes & 1) == 0) {
            stepLetters(from, firsts);
            stepLetters(to, ends);
            return codes
                    & (differ(firsts[1], ends[1]) << 1
                            | differ(firsts[2], ends[2]) << 2
                            | differ(firsts[3], ends[3]) << 3
                            | differ(firsts[4], ends[4]) << 4
                            | differ(firsts[5], ends[5]) << 5);
        }
        int present = 0;
        for (int rest = codes & codesAmong(from, to, Integer.bitCount(codes)); rest != 0; rest &= rest - 1) {
            int code = Integer.numberOfTrailingZeros(rest);
            firsts[code] = step(code, from);
            ends[code] = step(code, to);
            present |= differ(firsts[code], ends[code]) << code;
        }
        return present;
    }

    /** Returns the codes of a range of fewer than so many rows, or else all codes. */
    private int codesAmong(int from, int to, int few) {
        if (Integer.compareUnsigned(to - from, few) >= 0) {
            return -1;
        }
        int codes = 0;
        for (int row = from; row != to; row++) {
            codes |= 1 << codeAt(row);
        }
        return codes;
    }

    private void stepLetters(int row, int[] byCode) {
        int half = halfLine(row);
        int page = row >>> FmIndex.PAGE_BITS << 3;
        long counts = blocks.getLong(line(row) + Short.BYTES);
        long low = blocks.getLong(half);
        long middle = blocks.getLong(half + 8);
        long high = blocks.getLong(half + 16);
        byCode[1] = pages[page + 1] + (char) counts - toMiddle(low & ~middle & ~high, row);
        byCode[2] = pages[page + 2] + (char) (counts >>> 16) - toMiddle(~low & middle & ~high, row);
        byCode[3] = pages[page + 3] + (char) (counts >>> 32) - toMiddle(low & middle & ~high, row);
        byCode[4] = pages[page + 4] + (char) (counts >>> 48) - toMiddle(~low & ~middle & high, row);
        byCode[5] = stepBase(5, row, low & ~middle & high);
    }
}
