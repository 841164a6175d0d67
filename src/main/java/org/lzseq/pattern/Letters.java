package org.lzseq.pattern;

import java.util.Locale;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/** What each letter of a pattern stands for, as a set of {@link Symbols}. */
final class Letters {
    private static final String NUCLEOTIDE_CODES = "UT RAG YCT SCG WAT KGT MAC BCGT DAGT HACT VACG NACGT AA CC GG TT";
    private static final String PROTEIN_CODES = "BBDN ZZEQ JJIL XABCDEFGHIJKLMNOPQRSTUVWXYZ **";

    private final int[] byCharacter = new int[128];
    private final byte[] symbols = new byte[128];
    private final SequenceType residues;
    private final int any;

    Letters(SequenceType residues, boolean literal, boolean equateIl) {
        if (equateIl && residues.isNucleotide()) {
            throw new UsageException(Setting.EQUATE_IL + " is for proteins, and the index holds " + residues.label());
        }
        this.residues = residues;
        int[] sets = new int[Symbols.COUNT];
        boolean nucleotide = residues.isNucleotide();
        any = nucleotide ? Symbols.setOf("ACGT") : Symbols.LETTERS;
        int selfMatching = literal ? residues.symbols() : nucleotide ? 0 : Symbols.LETTERS;
        for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
            sets[symbol] = selfMatching & 1 << symbol;
        }
        String codes = literal ? (nucleotide ? "UT" : "**") : nucleotide ? NUCLEOTIDE_CODES : PROTEIN_CODES;
        for (String code : codes.split(" ", -1)) {
            sets[Symbols.code(code.charAt(0))] = Symbols.setOf(code.substring(1));
        }
        if (equateIl) {
            sets[Symbols.code('I')] = Symbols.setOf("IL");
            sets[Symbols.code('L')] = Symbols.setOf("IL");
        }
        for (int character = 0; character < byCharacter.length; character++) {
            byCharacter[character] = Symbols.code(character) < 0 ? 0 : sets[Symbols.code(character)];
            int set = byCharacter[character];
            boolean single = Integer.bitCount(set) == 1 || (equateIl && set == Symbols.setOf("IL"));
            symbols[character] = (byte) (single ? Integer.SIZE - 1 - Integer.numberOfLeadingZeros(set) : Symbols.END);
        }
    }

    /** Returns 0 for a character that a pattern may not have. */
    int setOf(char character) {
        return character < byCharacter.length ? byCharacter[character] : 0;
    }

    /** Returns the one symbol that a character stands for, with L for "I or L" where they are equated, or else 0. */
    int symbolOf(char character) {
        return character < symbols.length ? symbols[character] : Symbols.END;
    }

    /** Returns what a wildcard matches. */
    int any() {
        return any;
    }

    String whyNot(char character) {
        String shown = character > ' ' && character < 127
                ? "'" + character + "'"
                : String.format(Locale.ROOT, "U+%04X", (int) character);
        int symbol = Symbols.code(character);
        if (symbol >= 0 && Symbols.contains(residues.symbols(), symbol)) {
            return shown + " is only searched for with " + Setting.LITERAL
                    + (character == '-' ? "" : "; in a regular expression it needs " + Setting.REGEX);
        }
        if (symbol >= 0) {
            return shown + " is not a nucleotide code, and the index holds " + residues.label()
                    + "; a peptide needs a protein index, or " + Setting.TRANSLATE;
        }
        return shown + " is not a " + (residues.isNucleotide() ? "nucleotide" : "protein") + " letter; remove it";
    }

    /** Writes {@link #symbolOf} of each of some ASCII characters. */
    void toSymbols(byte[] text, byte[] into, int at) {
        for (int i = 0; i < text.length; i++) {
            into[at + i] = symbols[text[i] & 127];
        }
    }
}
