package org.lzseq.motif;

import java.util.Arrays;
import org.lzseq.index.SymbolPattern;
import org.lzseq.sequence.Spelling;
import org.lzseq.sequence.Symbols;

/**
 * What a pattern asks of one strand, as a row of elements. An element is one required symbol, or a run of up to some
 * number of optional ones, or an {@link #EDGE}. Each has the symbols that match it and those allowed at the price of a
 * mismatch.
 */
final class Shape {
    /** A first or last element that the record's edge may stand in for, as in {@code [G>]}. */
    static final int EDGE = -1;

    static final int[] NONE_OPTIONAL = {};

    private static final int[] COMPLEMENTS = new int[Symbols.COUNT];

    static {
        Arrays.setAll(COMPLEMENTS, symbol -> Math.max(0, Symbols.code(Spelling.complement(Symbols.character(symbol)))));
    }

    final int[] matching;
    final int[] allowed;
    final int maxMismatches;
    final boolean atStart;
    final boolean atEnd;
    final int minLength;
    final int maxLength;
    final SymbolPattern pattern;

    private final int[] optional;

    Shape(int[] matching, int[] allowed, int[] optional, int maxMismatches, boolean atStart, boolean atEnd) {
        this.matching = matching;
        this.allowed = allowed;
        this.optional = optional;
        this.maxMismatches = maxMismatches;
        this.atStart = atStart;
        this.atEnd = atEnd;
        this.minLength = minOffset(matching.length);
        this.maxLength = maxOffset(matching.length);
        this.pattern = new SymbolPattern(matching, allowed, maxMismatches);
    }

    static int complement(int symbol) {
        return COMPLEMENTS[symbol];
    }

    int elements() {
        return matching.length;
    }

    /** Returns 0 for a required symbol, the length of an optional run, or {@link #EDGE}. */
    int optional(int element) {
        return optional.length == 0 ? 0 : optional[element];
    }

    /** Returns the fewest symbols that come before an element. */
    int minOffset(int element) {
        int offset = element;
        for (int i = 0; i < Math.min(element, optional.length); i++) {
            offset -= optional[i] == 0 ? 0 : 1;
        }
        return offset;
    }

    int maxOffset(int element) {
        int offset = element;
        for (int i = 0; i < Math.min(element, optional.length); i++) {
            offset += Math.max(0, optional[i] - 1);
        }
        return offset;
    }

    boolean isFixed() {
        return minLength == maxLength;
    }

    /** Tells whether {@link #pattern} says everything. */
    boolean isWalkable() {
        return isFixed() && !atStart && !atEnd;
    }

    /** Tells whether exactly one string matches. */
    boolean isPlain() {
        boolean plain = isWalkable() && maxMismatches == 0;
        for (int i = 0; plain && i < matching.length; i++) {
            plain = Integer.bitCount(matching[i]) == 1;
        }
        return plain;
    }

    /** Returns the string of a plain shape. */
    byte[] symbols() {
        byte[] symbols = new byte[matching.length];
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) Integer.numberOfTrailingZeros(matching[i]);
        }
        return symbols;
    }

    /** Returns some required elements as a shape of their own, without mismatches. */
    Shape piece(Window window) {
        int[] sets = Arrays.copyOfRange(matching, window.from(), window.to());
        return new Shape(sets, sets, NONE_OPTIONAL, 0, false, false);
    }

    Shape reverseComplement() {
        int[] sets = reverseComplement(matching);
        int[] runs = new int[optional.length];
        for (int i = 0; i < runs.length; i++) {
            runs[i] = optional[runs.length - 1 - i];
        }
        return new Shape(
                sets, allowed == matching ? sets : reverseComplement(allowed), runs, maxMismatches, atEnd, atStart);
    }

    private static int[] reverseComplement(int[] sets) {
        int[] other = new int[sets.length];
        for (int i = 0; i < sets.length; i++) {
            int set = sets[sets.length - 1 - i];
            if ((set & Symbols.LETTERS) == Symbols.LETTERS) {
                other[i] = set;
                continue;
            }
            for (; set != 0; set &= set - 1) {
                other[i] |= 1 << COMPLEMENTS[Integer.numberOfTrailingZeros(set)];
            }
        }
        return other;
    }
}
