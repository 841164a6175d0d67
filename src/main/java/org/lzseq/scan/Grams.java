package org.lzseq.scan;

import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MismatchSpectrum;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;

/**
 * Numbers the short strings that a {@link SeedTable} looks up: 10 bases at 2 bits, or 4 residues at 5. Among bases,
 * every other symbol has A's digit, which can only add candidates.
 */
record Grams(int length, int digitBits, int present) {
    static final int BITS = 20;

    private static final int C = Symbols.code('C');
    private static final int G = Symbols.code('G');

    static Grams of(Composition text) {
        return text.isNucleotide() ? new Grams(10, 2, text.present()) : new Grams(4, 5, text.present());
    }

    int digit(int symbol) {
        return digitBits > 2 ? symbol : symbol == C ? 1 : symbol == G ? 2 : symbol == Symbols.T ? 3 : 0;
    }

    /** Returns the set of digits of a set of symbols. */
    int digits(int symbols) {
        int digits = 0;
        for (int rest = symbols & present; rest != 0; rest &= rest - 1) {
            digits |= 1 << digit(Integer.numberOfTrailingZeros(rest));
        }
        return digits;
    }

    /** Past the end of a short segment, anything may stand. */
    private int matching(Shape shape, Segment segment, int index) {
        return digits(index < segment.length() ? shape.matching[segment.from() + index] : -1);
    }

    private int mismatching(Shape shape, Segment segment, int index) {
        return index < segment.length()
                ? digits(shape.allowed[segment.from() + index]) & ~matching(shape, segment, index)
                : 0;
    }

    double count(Shape shape, Segment segment, int mismatches) {
        MismatchSpectrum count = new MismatchSpectrum(mismatches);
        for (int i = 0; i < length; i++) {
            count.times(
                    Integer.bitCount(matching(shape, segment, i)), Integer.bitCount(mismatching(shape, segment, i)));
        }
        return count.total();
    }

    /** Lists the strings that match a segment: each one's number, plus its mismatches above {@link #BITS}. */
    void list(Shape shape, Segment segment, int mismatches, IntList out) {
        int[] matching = new int[length];
        int[] mismatching = new int[length];
        for (int i = 0; i < length; i++) {
            matching[i] = matching(shape, segment, i);
            mismatching[i] = mismatching(shape, segment, i);
        }
        list(matching, mismatching, 0, 0, mismatches, out);
    }

    private void list(int[] matching, int[] mismatching, int index, int prefix, int most, IntList out) {
        if (index == length) {
            out.add(prefix);
            return;
        }
        int place = digitBits * (length - 1 - index);
        for (int rest = matching[index] | (prefix >>> BITS < most ? mismatching[index] : 0);
                rest != 0;
                rest &= rest - 1) {
            int digit = Integer.numberOfTrailingZeros(rest);
            int cost = mismatching[index] >>> digit & 1;
            list(matching, mismatching, index + 1, prefix + (digit << place) + (cost << BITS), most, out);
        }
    }
}
