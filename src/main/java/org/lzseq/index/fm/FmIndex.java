package org.lzseq.index.fm;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lzseq.failure.Failures;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.store.Bytes;
import org.lzseq.store.Section;
import org.lzseq.store.Sections;
import org.lzseq.succinct.BitVector;
import org.lzseq.succinct.PackedArray;

/**
 * The FM-index of one part (Ferragina and Manzini). Its rows are the suffixes of the text in sorted order, the empty one
 * first, and it stores the code before each. The rows that start with a string are consecutive, and {@link #step} leads
 * from those to the rows of the string with one more code in front.
 *
 * <pre>
 * fm          parameters: planes, rows, length of a word, sample rate. For each 128 rows: a count of 16 bits for each
 *             code, of its rows from the page's start to the block's middle; then each plane of each half
 * fm.pages    for each 65,536 rows and each code, in 32 bits: where a step from the page's first row leads
 * fm.words    for each word, in 32 bits each: its first row, and the row after its last
 * fm.marks    a one for each row whose position is a multiple of the sample rate
 * fm.samples  those positions over the rate
 * </pre>
 *
 * <p>For nucleotides a block is one cache line, so a step is one miss. With the marks and samples that makes 4 + 1.14 +
 * (lg u - 4) / 20 bits a base. Thread-safe.
 */
public final class FmIndex {
    /** Rows must fit in 32 bits. */
    public static final long LONGEST_TEXT = (1L << Integer.SIZE) - (1 << 17);

    public static final int BLOCK_BITS = 7;
    public static final int PAGE_BITS = 16;
    public static final int SAMPLE_RATE = 20;

    private static final long UNSIGNED = 0xffffffffL;

    final FmAlphabet alphabet;
    final long rows;
    final int wordLength;

    private final Bytes blocks;
    /** Unsigned. Every step reads it, so it is copied to the heap. */
    private final int[] pages;

    private final Bytes words;
    private final BitVector marks;
    private final PackedArray samples;
    private final int rate;
    private final int planes;
    private final int countBytes;
    private final int halfBytes;
    private final int blockBytes;

    public FmIndex(Sections sections) {
        Section section = sections.get("fm");
        alphabet = FmAlphabet.of(section.parameter(0) == FmAlphabet.BASES.planes);
        rows = section.parameter(1);
        wordLength = section.intParameter(2);
        rate = section.intParameter(3);
        blocks = section.bytes();
        pages = readInts(sections.get("fm.pages"));
        words = sections.get("fm.words").bytes();
        marks = new BitVector(sections, "fm.marks");
        samples = new PackedArray(sections, "fm.samples");
        planes = alphabet.planes;
        countBytes = Long.BYTES * alphabet.countWords();
        halfBytes = Long.BYTES * planes;
        blockBytes = countBytes + 2 * halfBytes;
    }

    private static int[] readInts(Section section) {
        byte[] bytes = new byte[Math.toIntExact(section.size())];
        section.bytes().get(0, bytes, 0, bytes.length);
        int[] values = new int[bytes.length / Integer.BYTES];
        LittleEndian.ints(bytes, 0, values.length).get(values);
        return values;
    }

    /** Returns the length of the words in the table of a text, which then takes at most half a bit a symbol. */
    public static int wordLength(long length, FmAlphabet alphabet) {
        return Math.max(1, Math.min(24, PackedArray.width(length >>> 8)) / alphabet.digitBits);
    }

    /** Returns a word's first row in the low half, and the row after its last in the high. */
    long rowsOf(int word) {
        return words.getLong((long) Long.BYTES * word);
    }

    /** Returns a word from a row's block, to start loading it. */
    long touch(long row) {
        return blocks.getLong(half(row));
    }

    private long half(long row) {
        return (row >>> BLOCK_BITS) * blockBytes + countBytes + (row >>> 6 & 1) * halfBytes;
    }

    int codeAt(long row) {
        long at = half(row);
        long code = (blocks.getLong(at) >>> row & 1)
                | (blocks.getLong(at + 8) >>> row & 1) << 1
                | (blocks.getLong(at + 16) >>> row & 1) << 2;
        if (planes > 3) {
            code |= (blocks.getLong(at + 24) >>> row & 1) << 3 | (blocks.getLong(at + 32) >>> row & 1) << 4;
        }
        return (int) code;
    }

    /** Returns a one for each of the 64 rows around a row that has a code. */
    long rowsWith(int code, long row) {
        long at = half(row);
        // A plane is all ones where it agrees with a bit, after an exclusive or with that bit less one.
        long equal = (blocks.getLong(at) ^ ((code & 1) - 1))
                & (blocks.getLong(at + 8) ^ ((code >>> 1 & 1) - 1))
                & (blocks.getLong(at + 16) ^ ((code >>> 2 & 1) - 1));
        if (planes > 3) {
            equal &=
                    (blocks.getLong(at + 24) ^ ((code >>> 3 & 1) - 1)) & (blocks.getLong(at + 32) ^ ((code >>> 4) - 1));
        }
        return equal;
    }

    /** Returns how many suffixes are smaller than a code followed by a row's suffix. */
    long step(int code, long row) {
        return step(code, row, rowsWith(code, row));
    }

    /** The same, given {@link #rowsWith}. */
    long step(int code, long row, long equal) {
        long atMiddle = (pages[((int) (row >>> PAGE_BITS) << planes) + code] & UNSIGNED)
                + (blocks.getLong((row >>> BLOCK_BITS) * blockBytes + (code >>> 2) * (long) Long.BYTES)
                                >>> (Short.SIZE * code)
                        & 0xffff);
        // In the upper half, add the rows before this one. In the lower, where flip is -1, take off those from it on.
        long flip = (row >>> 6 & 1) - 1;
        return atMiddle + ((Long.bitCount(equal & (((1L << row) - 1) ^ flip)) ^ flip) - flip);
    }

    /** Replaces each of some unsigned rows with its {@link #step} by a code. */
    void stepAll(int[] codes, int[] unsignedRows, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            long at = (long) (unsignedRows[i] >>> BLOCK_BITS) * blockBytes;
            sum += blocks.chunk(at).get(blocks.within(at));
        }
        Bytes.keep(sum);
        if (alphabet == FmAlphabet.BASES) {
            stepBases(codes, unsignedRows, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            unsignedRows[i] = (int) step(codes[i], unsignedRows[i] & UNSIGNED);
        }
    }

    /** As {@link #step}, written out for blocks of one cache line, without a call or a branch. Most time is spent here. */
    private void stepBases(int[] codes, int[] unsignedRows, int count) {
        for (int i = 0; i < count; i++) {
            int row = unsignedRows[i];
            int code = codes[i];
            long offset = (long) (row >>> BLOCK_BITS) << 6;
            ByteBuffer line = blocks.chunk(offset);
            int block = blocks.within(offset);
            int flip = (row >>> 6 & 1) - 1;
            int half = block + 40 + 24 * flip;
            long equal = (line.getLong(half) ^ ((code & 1) - 1))
                    & (line.getLong(half + 8) ^ ((code >>> 1 & 1) - 1))
                    & (line.getLong(half + 16) ^ ((code >>> 2) - 1));
            int atMiddle = pages[(row >>> PAGE_BITS << 3) + code] + line.getChar(block + 2 * code);
            unsignedRows[i] = atMiddle + ((Long.bitCount(equal & (((1L << row) - 1) ^ flip)) ^ flip) - flip);
        }
    }

    /**
     * Turns some rows into positions in the part, all a step at a time, so that their cache misses overlap.
     *
     * @param waiting room for as many indexes
     */
    public void locate(long[] values, int count, int[] waiting) {
        Arrays.setAll(waiting, i -> i);
        int left = count;
        for (int steps = 0; left > 0; steps++) {
            if (steps == rate) {
                throw Failures.damaged("a row of the FM-index leads to no sample");
            }
            long sum = 0;
            for (int i = 0; i < left; i++) {
                sum += marks.touch(values[waiting[i]]) + touch(values[waiting[i]]);
            }
            Bytes.keep(sum);
            left = stepOrStop(values, waiting, left, steps);
        }
        for (int i = 0; i < count; i++) {
            values[i] = rate * samples.get(values[i] & UNSIGNED) + (values[i] >>> Integer.SIZE);
        }
    }

    /** A marked row becomes its steps and the number of its sample. Returns how many go on. */
    private int stepOrStop(long[] values, int[] waiting, int count, long steps) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            long row = values[waiting[i]];
            if (marks.get(row)) {
                values[waiting[i]] = steps << Integer.SIZE | marks.rank(row);
            } else {
                values[waiting[i]] = step(codeAt(row), row);
                waiting[left++] = waiting[i];
            }
        }
        return left;
    }
}
