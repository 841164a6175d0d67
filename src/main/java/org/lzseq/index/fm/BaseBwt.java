package org.lzseq.index.fm;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.lzseq.primitive.IntList;
import org.lzseq.store.Bytes;
import org.lzseq.store.Sections;

/**
 * The transform of nucleotides, whose block is one cache line. It stores each code less one, so the bases need only the
 * low and the middle plane. The high plane is set for all other codes, and is kept aside for the blocks that have any.
 *
 * <p>Searches spend their time here, and are bound by instructions once the lines are warm, so the steps are written out.
 */
final class BaseBwt extends Bwt {
    private static final int MARKS = FmAlphabet.BASES.placeholder();

    private final LongBuffer lines;
    private final ByteBuffer highPlanes;

    /** Whether so many blocks have a high plane that it pays to warm those too, as among short records. */
    private final boolean isOftenMixed;

    BaseBwt(Sections sections) {
        super(sections);
        lines = blocks.asLongBuffer();
        highPlanes = sections.get("fm.high").bytes().whole();
        isOftenMixed = highPlanes.limit() / 16 > blocks.limit() / 64 / 10;
    }

    private static int line(int row) {
        return row >>> FmIndex.BLOCK_BITS << 6;
    }

    /** Returns where the low plane, the middle plane and the marks of a row's half are. */
    private static int half(int row) {
        return line(row) + 16 + (24 & row << 25 >> 31);
    }

    private static int page(int row) {
        return row >>> FmIndex.PAGE_BITS << 3;
    }

    private int mixedNumber(int row) {
        return blocks.getChar(line(row) + Short.BYTES * FmIndex.MIXED);
    }

    private long high(int row) {
        int number = mixedNumber(row);
        return number == 0 ? 0 : highPlane(row, number);
    }

    private long highPlane(int row, int number) {
        return highPlanes.getLong(16 * (pages[page(row) + FmIndex.MIXED] + number - 1) + (row >>> 3 & 8));
    }

    /** Returns how many suffixes are smaller than a code followed by a row's suffix. It takes that code's rows. */
    private int step(int code, int row, long equal) {
        return pages[page(row) + code] + blocks.getChar(line(row) + Short.BYTES * code) - toMiddle(equal, row);
    }

    @Override
    void warm(int[] rows, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += lines.get(rows[i] >>> FmIndex.BLOCK_BITS << 3);
        }
        for (int i = 0; isOftenMixed && i < count; i++) {
            // The others read the section's start, which spares a branch.
            int number = mixedNumber(rows[i]);
            sum += highPlanes.get(16 * (pages[page(rows[i]) + FmIndex.MIXED] + number - 1) & -number >> 31);
        }
        Bytes.keep(sum);
    }

    @Override
    int stepAll(long[] ranges, int[] places, int first, int end, byte[] codes, IntList stopped) {
        int kept = first;
        for (int i = first; i < end; i++) {
            int place = places[i];
            int code = codes[place];
            if (code < 0) {
                stop(place, ranges[i], stopped);
                continue;
            }
            int from = from(ranges[i]);
            int to = to(ranges[i]);
            // A plane is all ones where it agrees with a bit, after an exclusive or with that bit less one.
            long low = ((code - 1) & 1) - 1L;
            long middle = ((code - 1) >>> 1 & 1) - 1L;
            long high = ((code - 1) >>> 2 & 1) - 1L;
            int half = half(from);
            long equal = (blocks.getLong(half) ^ low) & (blocks.getLong(half + 8) ^ middle) & (high(from) ^ high);
            int next = step(code, from, equal);
            if ((from ^ to) >>> 6 == 0) {
                to = next + Long.bitCount(equal & (-1L << from ^ -1L << to));
            } else {
                half = half(to);
                to = step(
                        code,
                        to,
                        (blocks.getLong(half) ^ low) & (blocks.getLong(half + 8) ^ middle) & (high(to) ^ high));
            }
            // Every range is written, but counted only if it has rows.
            ranges[kept] = range(next, to);
            places[kept] = place + 1;
            kept += differ(next, to);
        }
        return kept;
    }

    @Override
    int stepEach(int codes, int from, int to, int[] firsts, int[] ends) {
        stepLetters(from, firsts);
        stepLetters(to, ends);
        int present = differ(firsts[1], ends[1]) << 1
                | differ(firsts[2], ends[2]) << 2
                | differ(firsts[3], ends[3]) << 3
                | differ(firsts[4], ends[4]) << 4
                | differ(firsts[5], ends[5]) << 5;
        if ((codes & 1) != 0) {
            firsts[0] = stepNonLetter(from);
            ends[0] = stepNonLetter(to);
            present |= differ(firsts[0], ends[0]);
        }
        return codes & present;
    }

    private void stepLetters(int row, int[] byCode) {
        int page = page(row);
        long counts = blocks.getLong(line(row) + Short.BYTES);
        long low = blocks.getLong(half(row));
        long middle = blocks.getLong(half(row) + 8);
        long high = high(row);
        byCode[1] = pages[page + 1] + (char) counts - toMiddle(~low & ~middle & ~high, row);
        byCode[2] = pages[page + 2] + (char) (counts >>> 16) - toMiddle(low & ~middle & ~high, row);
        byCode[3] = pages[page + 3] + (char) (counts >>> 32) - toMiddle(~low & middle & ~high, row);
        byCode[4] = pages[page + 4] + (char) (counts >>> 48) - toMiddle(low & middle & ~high, row);
        byCode[5] = step(5, row, ~low & ~middle & high);
    }

    private int stepNonLetter(int row) {
        return step(0, row, blocks.getLong(half(row)) & blocks.getLong(half(row) + 8) & high(row));
    }

    @Override
    void stepBack(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            int row = rows[i];
            long low = blocks.getLong(half(row));
            long middle = blocks.getLong(half(row) + 8);
            long high = high(row);
            long a = low >>> row & 1;
            long b = middle >>> row & 1;
            long c = high >>> row & 1;
            rows[i] = step(
                    (int) (a + 2 * b + 4 * c + 1) & 7, row, (low ^ (a - 1)) & (middle ^ (b - 1)) & (high ^ (c - 1)));
        }
    }

    @Override
    long marks(int row) {
        return blocks.getLong(half(row) + 16);
    }

    @Override
    int marksBefore(int row) {
        return step(MARKS, row, marks(row));
    }
}
