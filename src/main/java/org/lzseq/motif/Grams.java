package org.lzseq.motif;

import org.lzseq.sequence.Symbols;
import org.lzseq.store.Ints;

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

    /** Past the end of a short window, anything may stand. */
    private int matching(Shape shape, Window window, int index) {
        return digits(index < window.length() ? shape.matching[window.from() + index] : -1);
    }

    private int mismatching(Shape shape, Window window, int index) {
        return index < window.length()
                ? digits(shape.allowed[window.from() + index]) & ~matching(shape, window, index)
                : 0;
    }

    double count(Shape shape, Window window, int mismatches) {
        Tally count = new Tally(mismatches);
        for (int i = 0; i < length; i++) {
            count.times(Integer.bitCount(matching(shape, window, i)), Integer.bitCount(mismatching(shape, window, i)));
        }
        return count.total();
    }

    /** Lists the strings that match a window: each one's number, plus its mismatches above {@link #BITS}. */
    void list(Shape shape, Window window, int mismatches, Ints out) {
        int[] matching = new int[length];
        int[] mismatching = new int[length];
        for (int i = 0; i < length; i++) {
            matching[i] = matching(shape, window, i);
            mismatching[i] = mismatching(shape, window, i);
        }
        list(matching, mismatching, 0, 0, mismatches, out);
    }

    private void list(int[] matching, int[] mismatching, int index, int prefix, int most, Ints out) {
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
