package org.lzseq.index.fm;

import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;

/**
 * Patterns of fixed length in the codes of an FM-index, to be searched for together. Each is stored from its end, one
 * place for each symbol, and then one place for {@link #END}.
 */
public final class Needles {
    /** In {@link #letters}: a place where not exactly one code matches, and the place after a needle. */
    static final byte SEVERAL = -1;

    static final byte END = -2;

    final FmAlphabet alphabet;

    /** By place: the one code that matches. */
    final ByteBuilder letters = new ByteBuilder();

    /** By place, unless it is an exact string's: the set of codes that match, and of those that may stand there at all. */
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

    public int places() {
        return letters.size();
    }

    /** Takes sets of symbols. A symbol that is allowed but does not match costs a mismatch. */
    public void add(int[] matchingSymbols, int[] allowedSymbols, int mostMismatches, int mostSteps) {
        int place = letters.extend(matchingSymbols.length);
        int[] matchingCodes = matching.resize(letters.size());
        int[] allowedCodes = allowed.resize(letters.size());
        for (int i = matchingSymbols.length - 1; i >= 0; i--, place++) {
            int codes = alphabet.codes(matchingSymbols[i]);
            matchingCodes[place] = codes;
            allowedCodes[place] = alphabet.codes(allowedSymbols[i]);
            letters.array()[place] =
                    Integer.bitCount(codes) == 1 ? (byte) Integer.numberOfTrailingZeros(codes) : SEVERAL;
        }
        end(mostMismatches, mostSteps);
    }

    /** Adds a string of symbols, in which any letter may be a mismatch. */
    public void add(byte[] symbols, int mostMismatches, int mostSteps) {
        int first = letters.extend(symbols.length);
        byte[] codes = letters.array();
        for (int i = 0; i < symbols.length; i++) {
            codes[first + i] = (byte) alphabet.code(symbols[symbols.length - 1 - i]);
        }
        if (mostMismatches > 0) {
            int[] matchingCodes = matching.resize(letters.size());
            int[] allowedCodes = allowed.resize(letters.size());
            int anyLetter = alphabet.codes(Symbols.LETTERS);
            for (int place = first; place < letters.size(); place++) {
                matchingCodes[place] = 1 << codes[place];
                allowedCodes[place] = matchingCodes[place] | anyLetter;
            }
        }
        end(mostMismatches, mostSteps);
    }

    private void end(int mostMismatches, int mostSteps) {
        letters.add(END);
        starts.add(letters.size());
        mismatches.add(mostMismatches);
        stepsLeft.add(mostSteps);
    }

    public boolean gaveUp(int needle) {
        return stepsLeft.get(needle) < 0;
    }

    /** Returns the needle of a place. */
    int at(int place) {
        // A bisection without branches, half of which would be mispredicted.
        int needle = 0;
        for (int count = size(); count > 1; count -= count / 2) {
            needle += count / 2 & ~(place - starts.get(needle + count / 2)) >> 31;
        }
        return needle;
    }
}
