package org.lzseq.index.fm;

import java.nio.ByteBuffer;
import org.lzseq.store.Section;
import org.lzseq.store.Sections;
import org.lzseq.succinct.BitVector;
import org.lzseq.succinct.PackedArray;

/**
 * The FM-index of one part (Ferragina and Manzini). Its rows are the suffixes of the text in sorted order, the empty one
 * first, and it stores the code before each. The rows that start with a string are consecutive, and a step leads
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
    public static final int BLOCK_BITS = 7;
    public static final int PAGE_BITS = 16;
    public static final int SAMPLE_RATE = 20;

    final FmAlphabet alphabet;

    /** Unsigned. */
    final int rows;

    final int wordLength;
    final Bwt bwt;

    /** By word: its range, as in {@link Bwt}. */
    final ByteBuffer words;

    final BitVector marks;
    final PackedArray samples;
    final int rate;

    public FmIndex(Sections sections) {
        Section section = sections.get("fm");
        alphabet = FmAlphabet.of(section.parameter(0) == FmAlphabet.BASES.planes);
        rows = (int) section.parameter(1);
        wordLength = section.intParameter(2);
        rate = section.intParameter(3);
        bwt = new Bwt(sections, alphabet);
        words = sections.get("fm.words").bytes().whole();
        marks = new BitVector(sections, "fm.marks");
        samples = new PackedArray(sections, "fm.samples");
    }

    /** The transform must fit in one mapping, of under 2 GiB. Its rows then fit in 32 bits. */
    public static long longestText(FmAlphabet alphabet) {
        return (((1L << 31) / Bwt.blockBytes(alphabet)) << BLOCK_BITS) - (2 << PAGE_BITS);
    }

    /** Returns the length of the words in the table of a text, which then takes at most half a bit a symbol. */
    public static int wordLength(long length, FmAlphabet alphabet) {
        return Math.max(1, Math.min(24, PackedArray.width(length >>> 8)) / alphabet.digitBits);
    }
}
