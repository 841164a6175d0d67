package org.lzseq.scan;

import java.util.stream.IntStream;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MismatchSpectrum;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.BitPlanes;

/** The grams of the text that match one segment of a shape. Where the segment is shorter than a gram, anything follows. */
final class SeedGrams {
    /** Takes a gram, as {@link GramIndex} lays it out, and how many of the edits it leaves unspent. */
    @FunctionalInterface
    interface Sink {
        void gram(long gram, int unspent);
    }

    private final boolean nucleotide;

    /** By place in the gram: the set of digits that match, and of those that cost a mismatch. */
    private final int[] matching;

    private final int[] mismatching;

    /** The set of the places in the segment that may be edits, and the digits that the text has. */
    private final long lenient;

    private final int anyDigit;

    SeedGrams(Shape shape, Segment segment, int length, Composition text) {
        nucleotide = text.isNucleotide();
        matching = new int[length];
        mismatching = new int[length];
        anyDigit = digits(-1, text);
        lenient = IntStream.range(0, segment.length())
                .mapToLong(i -> shape.isLenient(segment.from() + i) ? 1L << i : 0)
                .sum();
        for (int i = 0; i < length; i++) {
            boolean inside = i < segment.length();
            matching[i] = digits(inside ? shape.matching[segment.from() + i] : -1, text);
            mismatching[i] = inside ? digits(shape.allowed[segment.from() + i], text) & ~matching[i] : 0;
        }
    }

    /** Returns the set of the digits of those of some symbols that the text has. */
    static int digits(int symbols, Composition text) {
        int digits = 0;
        for (int rest = symbols & text.present(); rest != 0; rest &= rest - 1) {
            digits |= 1 << BitPlanes.digit(Integer.numberOfTrailingZeros(rest), text.isNucleotide());
        }
        return digits;
    }

    /** Returns about how many grams {@link #list} gives. */
    double count(int edits, int gaps) {
        MismatchSpectrum count = new MismatchSpectrum(edits);
        for (int i = 0; i < matching.length; i++) {
            // An insertion leaves a place at the gram's end free, and a deletion puts any letter in.
            int byGaps = gaps > 0 && (lenient >>> i & 1) != 0 ? 2 * Integer.bitCount(anyDigit) : 0;
            count.times(Integer.bitCount(matching[i]), Integer.bitCount(mismatching[i]) + byGaps);
        }
        return count.total();
    }

    /** Lists the grams within some edits, of which so many may be gaps. With gaps, a gram may come several times. */
    void list(int edits, int gaps, Sink out) {
        list(0, 0, 0, edits, gaps, out);
    }

    private void list(int index, int element, long gram, int edits, int gaps, Sink out) {
        if (index == matching.length) {
            out.gram(gram, edits);
            return;
        }
        boolean inside = element < matching.length;
        int others = inside && edits > 0 ? mismatching[element] : 0;
        for (int rest = inside ? matching[element] | others : anyDigit; rest != 0; rest &= rest - 1) {
            int digit = Integer.numberOfTrailingZeros(rest);
            list(
                    index + 1,
                    element + 1,
                    gram | place(digit, index, nucleotide),
                    edits - (others >>> digit & 1),
                    gaps,
                    out);
        }
        if (edits == 0 || gaps == 0 || !inside) {
            return;
        }
        if ((lenient >>> element & 1) != 0) {
            list(index, element + 1, gram, edits - 1, gaps - 1, out);
        }
        for (int rest = element > 0 && (lenient >>> (element - 1) & 3) != 0 ? anyDigit : 0;
                rest != 0;
                rest &= rest - 1) {
            list(
                    index + 1,
                    element,
                    gram | place(Integer.numberOfTrailingZeros(rest), index, nucleotide),
                    edits - 1,
                    gaps - 1,
                    out);
        }
    }

    /** Returns what a digit at an index adds to a gram. */
    static long place(long digit, int index, boolean nucleotide) {
        return nucleotide ? ((digit & 1) | (digit >>> 1) << Integer.SIZE) << index : digit << (Byte.SIZE * index);
    }
}
