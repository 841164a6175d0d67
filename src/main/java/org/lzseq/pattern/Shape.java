package org.lzseq.pattern;

import java.util.Arrays;
import java.util.List;
import org.lzseq.index.SymbolPattern;
import org.lzseq.sequence.Spelling;
import org.lzseq.sequence.Symbols;

/**
 * What a pattern asks of one strand, as a row of elements. An element is one required symbol, or a run of up to some
 * number of optional ones, or an {@link #EDGE}. Each has the symbols that match it and those allowed at the price of a
 * mismatch.
 */
public final class Shape {
    /** A first or last element that the record's edge may stand in for, as in {@code [G>]}. */
    public static final int EDGE = -1;

    public static final int[] NONE_OPTIONAL = {};

    /** Among the allowed symbols, a mark that the element is not in an exact stretch. No symbol has this bit. */
    static final int LENIENT = 1 << Symbols.COUNT;

    private static final int[] COMPLEMENTS = new int[Symbols.COUNT];

    static {
        Arrays.setAll(COMPLEMENTS, symbol -> Math.max(0, Symbols.code(Spelling.complement(Symbols.character(symbol)))));
    }

    public final int[] matching;
    public final int[] allowed;
    public final int maxMismatches;
    public final boolean atStart;
    public final boolean atEnd;
    public final int minLength;
    public final int maxLength;
    public final SymbolPattern pattern;

    private final int[] optional;

    public Shape(int[] matching, int[] allowed, int[] optional, int maxMismatches, boolean atStart, boolean atEnd) {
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

    public static int complement(int symbol) {
        return COMPLEMENTS[symbol];
    }

    public int elements() {
        return matching.length;
    }

    /** Returns 0 for a required symbol, the length of an optional run, or {@link #EDGE}. */
    public int optional(int element) {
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

    /** Tells whether an element may be a mismatch or an edit. */
    public boolean isLenient(int element) {
        return (allowed[element] & LENIENT) != 0;
    }

    public boolean isFixed() {
        return minLength == maxLength;
    }

    /** Tells whether {@link #pattern} says everything. */
    public boolean isWalkable() {
        return isFixed() && !atStart && !atEnd;
    }

    /** Returns some required elements as a shape of their own, without mismatches. */
    public Shape piece(Segment segment) {
        int[] sets = Arrays.copyOfRange(matching, segment.from(), segment.to());
        return new Shape(sets, sets, NONE_OPTIONAL, 0, false, false);
    }

    /**
     * Splits the hits into two cases, each a shape that starts where the hit does. In the first, the last so many elements
     * match. In the second one of them does not, so it leaves them out and allows a mismatch fewer. This shape must be
     * walkable, and allow mismatches.
     */
    public List<Shape> byEnd(int last) {
        int rest = matching.length - last;
        int[] strict = allowed.clone();
        System.arraycopy(matching, rest, strict, rest, last);
        return List.of(
                new Shape(matching, strict, NONE_OPTIONAL, maxMismatches, false, false),
                new Shape(
                        Arrays.copyOf(matching, rest),
                        Arrays.copyOf(allowed, rest),
                        NONE_OPTIONAL,
                        maxMismatches - 1,
                        false,
                        false));
    }

    public Shape reverseComplement() {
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

    /** Returns this shape with one symbol in place of every element that matches only one. */
    public Shape withTypical(int symbol) {
        int[] sets = matching.clone();
        int[] lenient = allowed == matching ? sets : allowed.clone();
        for (int i = 0; i < sets.length; i++) {
            if (Integer.bitCount(matching[i]) == 1) {
                sets[i] = 1 << symbol;
                lenient[i] = allowed[i] == matching[i] ? sets[i] : allowed[i] | sets[i];
            }
        }
        return new Shape(sets, lenient, optional, maxMismatches, atStart, atEnd);
    }

    /** Writes the reverse complement of some symbols, either elsewhere or in their own place. */
    public static void reverseComplement(byte[] symbols, int from, int count, byte[] into, int at) {
        for (int left = 0, right = count - 1; left <= right; left++, right--) {
            int first = COMPLEMENTS[symbols[from + left]];
            into[at + left] = (byte) COMPLEMENTS[symbols[from + right]];
            into[at + right] = (byte) first;
        }
    }

    /** Returns the shape of one symbol so many times over, which stands in for any string of that length. */
    public static Shape ofRepeated(int symbol, int length) {
        int[] sets = new int[length];
        Arrays.fill(sets, 1 << symbol);
        return new Shape(sets, sets, NONE_OPTIONAL, 0, false, false);
    }
}
