package org.lzseq.pattern;

import java.io.IOException;
import org.lzseq.failure.PatternFailure;
import org.lzseq.failure.Setting;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.Symbols;

/** Collects the elements that a parser finds, and holds them to the limits. */
final class ShapeBuilder {
    static final int LONGEST = 1_000_000;

    /** The most by which a pattern's longest hit may exceed its shortest. */
    static final int WIDEST_SPREAD = 4000;

    private final String name;
    private final int maxMismatches;
    private final Setting setting;
    private final IntList matching = new IntList();
    private final IntList allowed = new IntList();
    private final IntList optional = new IntList();
    private int spread;
    boolean atStart;
    boolean atEnd;

    ShapeBuilder(String name, MatchRules rules) {
        this.name = name;
        this.maxMismatches = rules.errors();
        this.setting = rules.edits > 0 ? Setting.EDITS : Setting.MISMATCHES;
    }

    IOException error(int index, String cause) {
        return new PatternFailure("pattern " + Names.quote(name) + ", column " + (index + 1) + ": " + cause);
    }

    /** Adds from {@code min} to {@code max} symbols of a set. */
    void add(int index, int set, int min, int max, boolean exact) throws IOException {
        if (min > LONGEST - matching.size()) {
            throw error(index, "a pattern may have at most " + LONGEST + " positions");
        }
        if (max - min > WIDEST_SPREAD - spread) {
            throw error(index, "the gaps of a pattern may vary by at most " + WIDEST_SPREAD + " in all");
        }
        for (int i = 0; i < min; i++) {
            addElement(set, 0, exact);
        }
        if (max > min) {
            addElement(set, max - min, exact);
        }
    }

    void addEdge(int set) {
        addElement(set, Shape.EDGE, false);
    }

    private void addElement(int set, int run, boolean exact) {
        matching.add(set);
        if (maxMismatches > 0) {
            allowed.add(exact ? set : set | Symbols.LETTERS | Shape.LENIENT);
        }
        if (run != 0 || spread > 0) {
            while (optional.size() < matching.size() - 1) {
                optional.add(0);
            }
            optional.add(run);
            spread += Math.abs(run);
        }
    }

    /** The last {@code exactEnd} elements allow no mismatch. */
    Shape build(int exactEnd) throws IOException {
        int[] sets = matching.toArray();
        int[] lenient = maxMismatches == 0 ? sets : allowed.toArray();
        for (int i = Math.max(0, sets.length - exactEnd); i < sets.length; i++) {
            lenient[i] = sets[i];
        }
        Shape shape = new Shape(
                sets, lenient, spread == 0 ? Shape.NONE_OPTIONAL : optional.toArray(), maxMismatches, atStart, atEnd);
        if (shape.minLength == 0) {
            throw error(0, "the pattern must match at least one residue");
        }
        if (shape.minLength <= maxMismatches) {
            throw error(
                    0,
                    setting.with(maxMismatches) + " would match anywhere; it must be below the pattern's length, "
                            + shape.minLength);
        }
        return shape;
    }
}
