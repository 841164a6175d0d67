package org.lzseq.scan;

import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MismatchSpectrum;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.BitPlanes;

/** The grams of the text that match one segment of a shape. Where the segment is shorter than a gram, anything follows. */
final class SeedGrams {
    /** Takes a gram, as {@link GramIndex} lays it out, and its mismatches. */
    @FunctionalInterface
    interface Sink {
        void gram(long gram, int mismatches);
    }

    private final boolean nucleotide;

    /** By place in the gram: the set of digits that match, and of those that cost a mismatch. */
    private final int[] matching;

    private final int[] mismatching;

    SeedGrams(Shape shape, Segment segment, int length, Composition text) {
        nucleotide = text.isNucleotide();
        matching = new int[length];
        mismatching = new int[length];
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

    double count(int mismatches) {
        MismatchSpectrum count = new MismatchSpectrum(mismatches);
        for (int i = 0; i < matching.length; i++) {
            count.times(Integer.bitCount(matching[i]), Integer.bitCount(mismatching[i]));
        }
        return count.total();
    }

    void list(int mismatches, Sink out) {
        list(0, 0, 0, mismatches, out);
    }

    private void list(int index, long gram, int spent, int most, Sink out) {
        if (index == matching.length) {
            out.gram(gram, spent);
            return;
        }
        for (int rest = matching[index] | (spent < most ? mismatching[index] : 0); rest != 0; rest &= rest - 1) {
            long digit = Integer.numberOfTrailingZeros(rest);
            long placed =
                    nucleotide ? ((digit & 1) | (digit >>> 1) << Integer.SIZE) << index : digit << (Byte.SIZE * index);
            list(index + 1, gram | placed, spent + (mismatching[index] >>> digit & 1), most, out);
        }
    }
}
