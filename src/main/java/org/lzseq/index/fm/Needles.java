package org.lzseq.index.fm;

import org.lzseq.primitive.IntList;

/** Patterns of fixed length in the codes of an FM-index, to be searched for together. Each is stored from its end. */
public final class Needles {
    final FmAlphabet alphabet;

    /** For each place of each needle: the set of codes that match, and of those that may stand there at all. */
    final IntList matching = new IntList();

    final IntList allowed = new IntList();

    /** By needle: its first place, and then the place after the last needle. */
    final IntList starts = new IntList();

    final IntList mismatches = new IntList();

    /** By needle: the steps that it may still take. Once that is negative it has given up. */
    final IntList stepsLeft = new IntList();

    public Needles(FmAlphabet alphabet) {
        this.alphabet = alphabet;
        starts.add(0);
    }

    public int size() {
        return mismatches.size();
    }

    /** Takes sets of symbols. A symbol that is allowed but does not match costs a mismatch. */
    public void add(int[] matchingSymbols, int[] allowedSymbols, int mostMismatches, int mostSteps) {
        for (int i = matchingSymbols.length - 1; i >= 0; i--) {
            matching.add(alphabet.codes(matchingSymbols[i]));
            allowed.add(alphabet.codes(allowedSymbols[i]));
        }
        end(mostMismatches, mostSteps);
    }

    /** Adds a string, which takes no more steps than it has symbols. */
    public void add(byte[] symbols) {
        int at = matching.size();
        int[] sets = matching.resize(at + symbols.length);
        for (int i = 0; i < symbols.length; i++) {
            sets[at + i] = 1 << alphabet.code(symbols[symbols.length - 1 - i]);
        }
        // Without mismatches these are never read.
        allowed.resize(matching.size());
        end(0, Integer.MAX_VALUE);
    }

    private void end(int mostMismatches, int mostSteps) {
        starts.add(matching.size());
        mismatches.add(mostMismatches);
        stepsLeft.add(mostSteps);
    }

    public boolean gaveUp(int needle) {
        return stepsLeft.get(needle) < 0;
    }
}
