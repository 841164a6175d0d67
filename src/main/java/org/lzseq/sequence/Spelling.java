package org.lzseq.sequence;

import java.io.IOException;
import org.lzseq.disk.LongColumn;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.EliasFano;

/**
 * Turns symbols back into the letters that were read. The index folds case, and U into T for nucleotides. Two sets keep
 * the positions where that changes: {@code spelling.lower} between upper and lower case, {@code spelling.uracil}
 * between writing T and writing U.
 *
 * <p>The text starts in upper case with T, so a position is lower case, or U, if an odd number of changes lie at or
 * before it. Space grows with the number of changes, not with the text.
 */
public final class Spelling {
    private static final byte[] LETTERS = new byte[256];
    private static final byte[] COMPLEMENTS = new byte[256];

    static {
        for (int code = 0; code < 256; code++) {
            LETTERS[code] = (byte) (code < Symbols.COUNT ? Symbols.character(code) : '?');
            COMPLEMENTS[code] = (byte) code;
        }
        String from = "ACGTURYKMBDHV";
        String to = "TGCAAYRMKVHDB";
        for (int i = 0; i < from.length(); i++) {
            COMPLEMENTS[from.charAt(i)] = (byte) to.charAt(i);
            COMPLEMENTS[from.charAt(i) | 0x20] = (byte) (to.charAt(i) | 0x20);
        }
    }

    private final EliasFano lower;
    private final EliasFano uracil;

    public Spelling(Sections sections) {
        lower = new EliasFano(sections, "spelling.lower");
        uracil = new EliasFano(sections, "spelling.uracil");
    }

    public static void write(IndexFileWriter file, LongColumn lower, LongColumn uracil, long textLength)
            throws IOException {
        EliasFano.write(file, "spelling.lower", lower, textLength);
        EliasFano.write(file, "spelling.uracil", uracil, textLength);
    }

    /** Returns the upper-case complement of an upper-case IUPAC letter. */
    public static char complement(char letter) {
        return (char) COMPLEMENTS[letter];
    }

    /** Reverse-complements letters in place, keeping case. A's partner is written as U if {@code rna} is set. */
    public static void reverseComplement(byte[] letters, int from, int to, boolean rna) {
        for (int left = from, right = to - 1; left <= right; left++, right--) {
            byte swapped = COMPLEMENTS[letters[left] & 0xff];
            letters[left] = COMPLEMENTS[letters[right] & 0xff];
            letters[right] = swapped;
        }
        if (rna) {
            toUracil(letters, from, to);
        }
    }

    public boolean isPlain() {
        return lower.count() == 0 && uracil.count() == 0;
    }

    /** Tells whether the T at a position, if there is one, is written as U. */
    public boolean writesUracil(long position) {
        return uracil.count() > 0 && uracil.rank(position + 1) % 2 == 1;
    }

    /** Spells the {@code length} symbols that stand at a text position. */
    public void spell(long position, byte[] symbols, int from, int length, byte[] letters, int at) {
        for (int i = 0; i < length; i++) {
            letters[at + i] = LETTERS[symbols[from + i] & 0xff];
        }
        if (uracil.count() > 0) {
            applyRuns(uracil, position, letters, at, length);
        }
        if (lower.count() > 0) {
            applyRuns(lower, position, letters, at, length);
        }
    }

    private void applyRuns(EliasFano changes, long position, byte[] letters, int at, int length) {
        long next = changes.rank(position + 1);
        for (int from = 0; from < length; next++) {
            long change = next < changes.count() ? changes.selectAfter(next, position + from) - position : length;
            int to = (int) Math.max(from + 1, Math.min(length, change));
            if (next % 2 == 1 && changes == uracil) {
                toUracil(letters, at + from, at + to);
            } else if (next % 2 == 1) {
                // The three marks already have the bit that makes a letter lower case.
                for (int i = at + from; i < at + to; i++) {
                    letters[i] |= 0x20;
                }
            }
            from = to;
        }
    }

    private static void toUracil(byte[] letters, int from, int to) {
        for (int i = from; i < to; i++) {
            // U follows T in ASCII, in either case.
            if ((letters[i] | 0x20) == 't') {
                letters[i]++;
            }
        }
    }
}
