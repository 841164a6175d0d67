package org.lzseq.index.fm;

import java.nio.ByteBuffer;
import org.lzseq.failure.Failures;
import org.lzseq.store.Section;
import org.lzseq.store.Sections;
import org.lzseq.succinct.PackedArray;

/**
 * The FM-index of one part (Ferragina and Manzini). Its rows are the suffixes of the text in sorted order, the empty one
 * first, and it stores the code before each. The rows that start with a string are consecutive, and a step leads
 * from those to the rows of the string with one more code in front.
 *
 * <pre>
 * fm          parameters: planes, rows, length of a word, sample rate. For each 128 rows: a count of 16 bits for each
 *             code, of its rows from the page's start to the block's middle; then each half's planes and marks.
 *             A row is marked if its position is a multiple of the sample rate. The last count is of those rows
 * fm.pages    for each 65,536 rows and each code, in 32 bits: where a step from the page's first row leads
 * fm.high     for nucleotides: the third plane of each block that is mixed, which is to say not all bases
 * fm.samples  the positions of the marked rows, over the rate
 * fm.words    for each word, in 32 bits each: its first row, and the row after its last
 * </pre>
 *
 * <p>For nucleotides a block is one cache line, so a step is one miss, or two if the block is mixed. With the samples
 * that makes 4 + (lg u - 3.6) / 12 bits a base. Thread-safe.
 */
public final class FmIndex {
    public static final int BLOCK_BITS = 7;
    public static final int PAGE_BITS = 16;
    public static final int SAMPLE_RATE = 12;

    /**
     * For nucleotides, the count that no code uses. A page has the number of mixed blocks before it there. A mixed block has
     * its number within the page, from 1, and any other block has 0.
     */
    public static final int MIXED = 6;

    final FmAlphabet alphabet;

    /** Unsigned. */
    final int rows;

    final int wordLength;
    final Bwt bwt;

    /** By word: its range, as in {@link Bwt}. */
    final ByteBuffer words;

    final PackedArray samples;
    final int rate;

    public FmIndex(Sections sections) {
        Section section = sections.get("fm");
        alphabet = FmAlphabet.of(section.parameter(0) == FmAlphabet.BASES.planes);
        rows = (int) section.parameter(1);
        wordLength = section.intParameter(2);
        rate = section.intParameter(3);
        if (section.bytes().whole().limit() / alphabet.blockBytes() <= rows >>> BLOCK_BITS) {
            throw Failures.damaged("the FM-index has fewer blocks than its rows need");
        }
        bwt = alphabet == FmAlphabet.BASES ? new BaseBwt(sections) : new ResidueBwt(sections);
        words = sections.get("fm.words").bytes().whole();
        samples = new PackedArray(sections, "fm.samples");
    }

    /** The transform must fit in one mapping, of under 2 GiB. Its rows then fit in 32 bits. */
    public static long longestText(FmAlphabet alphabet) {
        return (((1L << 31) / alphabet.blockBytes()) << BLOCK_BITS) - (2 << PAGE_BITS);
    }

    /** Returns the length of the words in the table of a text, which then takes at most two bits a symbol. */
    public static int wordLength(long length, FmAlphabet alphabet) {
        return Math.max(1, Math.min(24, PackedArray.width(length >>> 6)) / alphabet.digitBits);
    }
}
