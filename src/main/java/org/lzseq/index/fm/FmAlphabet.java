package org.lzseq.index.fm;

import org.lzseq.sequence.BitPlanes;
import org.lzseq.sequence.Symbols;

/**
 * The codes that a Burrows-Wheeler transform stores. A protein's symbols are their own codes. Nucleotides need only three
 * bits: 0 for {@code $} and the other marks, 1 to 4 for A, C, G and T, and 5 for any other letter.
 */
public enum FmAlphabet {
    BASES(3, 6, 2),
    RESIDUES(5, Symbols.COUNT, 5);

    /** The bits of a code. */
    public final int planes;

    /** The number of codes in use. */
    public final int codes;

    /** The bits of a letter in the table of words. */
    public final int digitBits;

    @SuppressWarnings("ImmutableEnumChecker") // Only the constructor writes it.
    private final byte[] bySymbol = new byte[Integer.SIZE];

    FmAlphabet(int planes, int codes, int digitBits) {
        this.planes = planes;
        this.codes = codes;
        this.digitBits = digitBits;
        for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
            int base = "ACGT".indexOf(Symbols.character(symbol));
            int narrow = base >= 0 ? base + 1 : Symbols.contains(Symbols.LETTERS, symbol) ? 5 : 0;
            bySymbol[symbol] = (byte) (codes == Symbols.COUNT ? symbol : narrow);
        }
    }

    public static FmAlphabet of(boolean nucleotide) {
        return nucleotide ? BASES : RESIDUES;
    }

    public int code(int symbol) {
        return bySymbol[symbol];
    }

    /** Returns the set of the codes of a set of symbols. */
    int codes(int symbols) {
        boolean anyLetter = (symbols & Symbols.LETTERS) == Symbols.LETTERS;
        int set = anyLetter ? (this == BASES ? 0b111110 : Symbols.LETTERS) : 0;
        for (int rest = symbols & ((1 << Symbols.COUNT) - 1) & (anyLetter ? ~Symbols.LETTERS : -1);
                rest != 0;
                rest &= rest - 1) {
            set |= 1 << bySymbol[Integer.numberOfTrailingZeros(rest)];
        }
        return set;
    }

    /** Tells whether each of some symbols has a code to itself, so that what the index finds for them is certain. */
    public boolean tellsApart(int symbols) {
        return this == RESIDUES || (symbols & ~BitPlanes.BASES) == 0;
    }

    /** Returns the code of no symbol, which stands before the whole text. */
    public int placeholder() {
        return (1 << planes) - 1;
    }

    /** Returns how many words hold a count of 16 bits for each value of a code's bits. */
    public int countWords() {
        return (1 << planes) / 4;
    }

    /** Returns the size of a stored block: its counts, and for each half the planes that it holds and the marks. */
    int blockBytes() {
        return Long.BYTES * (countWords() + 2 * (this == BASES ? planes : planes + 1));
    }

    /** Returns a code's digit in the table of words, or a negative number if it has none. */
    int digit(int code) {
        return this == RESIDUES ? code : code == 5 ? -1 : code - 1;
    }

    public int codeOfDigit(int digit) {
        return this == RESIDUES ? digit : digit + 1;
    }
}
