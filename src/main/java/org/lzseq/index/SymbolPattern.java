package org.lzseq.index;

import org.lzseq.index.fm.Needles;

/**
 * A pattern of fixed length, as the index searches it. Each position has two sets of symbols: those that match, and
 * those that may stand there at all, which include the first.
 */
public final class SymbolPattern {
    final int[] matching;
    final int[] allowed;
    final int maxMismatches;

    /** Keeps the arrays. A symbol that is allowed but does not match costs one mismatch. */
    public SymbolPattern(int[] matching, int[] allowed, int maxMismatches) {
        this.matching = matching;
        this.allowed = allowed;
        this.maxMismatches = maxMismatches;
    }

    public int length() {
        return matching.length;
    }

    /** Adds it to some needles. */
    public void addTo(Needles needles, int mostSteps) {
        needles.add(matching, allowed, maxMismatches, mostSteps);
    }

    /** Returns the symbols that may stand at a position after some mismatches. */
    int options(int position, int mismatches) {
        return mismatches < maxMismatches ? allowed[position] : matching[position];
    }

    /** Returns 0 if a symbol matches at a position, or else 1. */
    int cost(int position, int symbol) {
        return ~matching[position] >>> symbol & 1;
    }

    /** Compares symbols with a stretch of the pattern, and returns the new number of mismatches, or -1 on failure. */
    public int compare(int position, byte[] symbols, int from, int count, int mismatchesSoFar) {
        int mismatches = mismatchesSoFar;
        for (int i = 0; i < count; i++) {
            int symbol = symbols[from + i];
            mismatches += cost(position + i, symbol);
            if (mismatches > maxMismatches || (allowed[position + i] >>> symbol & 1) == 0) {
                return -1;
            }
        }
        return mismatches;
    }
}
