package org.lzseq.index.fm;

import org.lzseq.primitive.IntList;
import org.lzseq.store.Bytes;
import org.lzseq.store.Sections;

/** The transform of proteins. A block lies in three cache lines. */
final class ResidueBwt extends Bwt {
    private static final int PLANES = FmAlphabet.RESIDUES.planes;
    private static final int MARKS = FmAlphabet.RESIDUES.placeholder();
    private static final int COUNT_BYTES = Long.BYTES * FmAlphabet.RESIDUES.countWords();
    private static final int BLOCK_BYTES = FmAlphabet.RESIDUES.blockBytes();

    ResidueBwt(Sections sections) {
        super(sections);
    }

    private static int block(int row) {
        return (row >>> FmIndex.BLOCK_BITS) * BLOCK_BYTES;
    }

    /** Returns where the planes and then the marks of a row's half are. */
    private static int half(int row) {
        return block(row) + COUNT_BYTES + (row >>> 6 & 1) * Long.BYTES * (PLANES + 1);
    }

    private int codeAt(int row) {
        int code = 0;
        for (int plane = 0, at = half(row); plane < PLANES; plane++) {
            code |= (int) (blocks.getLong(at + Long.BYTES * plane) >>> row & 1) << plane;
        }
        return code;
    }

    /** Returns how many suffixes are smaller than a code followed by a row's suffix. */
    private int step(int code, int row) {
        long equal = -1;
        for (int plane = 0, at = half(row); plane < PLANES; plane++) {
            // A plane is all ones where it agrees with a bit, after an exclusive or with that bit less one.
            equal &= blocks.getLong(at + Long.BYTES * plane) ^ ((code >>> plane & 1) - 1);
        }
        return atMiddle(code, row) - toMiddle(equal, row);
    }

    private int atMiddle(int code, int row) {
        return pages[(row >>> FmIndex.PAGE_BITS << PLANES) + code] + blocks.getChar(block(row) + Short.BYTES * code);
    }

    @Override
    void warm(int[] rows, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int block = block(rows[i]);
            sum += blocks.get(block) + blocks.get(block + COUNT_BYTES) + blocks.get(block + BLOCK_BYTES - 1);
        }
        Bytes.keep(sum);
    }

    @Override
    int stepAll(long[] ranges, int[] places, int first, int end, byte[] codes, IntList stopped) {
        int kept = first;
        for (int i = first; i < end; i++) {
            int code = codes[places[i]];
            if (code < 0) {
                stop(places[i], ranges[i], stopped);
            } else {
                ranges[kept] = range(step(code, from(ranges[i])), step(code, to(ranges[i])));
                places[kept] = places[i] + 1;
                kept += differ(from(ranges[kept]), to(ranges[kept]));
            }
        }
        return kept;
    }

    @Override
    int stepEach(int codes, int from, int to, int[] firsts, int[] ends) {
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

    @Override
    void stepBack(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            rows[i] = step(codeAt(rows[i]), rows[i]);
        }
    }

    @Override
    long marks(int row) {
        return blocks.getLong(half(row) + Long.BYTES * PLANES);
    }

    @Override
    int marksBefore(int row) {
        return atMiddle(MARKS, row) - toMiddle(marks(row), row);
    }
}
