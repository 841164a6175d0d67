package org.lzseq.sequence;

/**
 * The five-bit codes that the index stores: 0 ends a record ({@code $}), 1 to 26 are A to Z in either case, then come
 * {@code *}, {@code -} and {@code .}. A set of symbols is an {@code int} with one bit per code.
 */
public final class Symbols {
    public static final int END = 0;
    public static final int COUNT = 30;
    public static final int LETTERS = (1 << 27) - 2;
    public static final int T = 'T' & 31;
    public static final int U = 'U' & 31;

    private static final String CHARACTERS = "$ABCDEFGHIJKLMNOPQRSTUVWXYZ*-.";

    private Symbols() {}

    /** Returns the code of a residue, or -1 for any other character, {@code $} included. */
    public static int code(int character) {
        // In ASCII, bit 0x20 makes a letter lower case, and the low five bits are its place in the alphabet.
        int lower = character | 0x20;
        if (lower >= 'a' && lower <= 'z') {
            return character & 31;
        }
        int mark = "*-.".indexOf(character);
        return mark < 0 ? -1 : 27 + mark;
    }

    public static char character(int code) {
        return CHARACTERS.charAt(code);
    }

    public static int setOf(String residues) {
        int set = 0;
        for (int i = 0; i < residues.length(); i++) {
            set |= 1 << code(residues.charAt(i));
        }
        return set;
    }

    public static boolean contains(int set, int code) {
        return (set >>> code & 1) != 0;
    }
}
