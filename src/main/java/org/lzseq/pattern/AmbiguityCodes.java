package org.lzseq.pattern;

import java.util.Arrays;
import org.lzseq.sequence.Symbols;

/** The letters of a text that stand for one of several, such as N and R among bases, or X and B among residues. */
public final class AmbiguityCodes {
    private static final int[] OF_BASES = meanings("RAG YCT SCG WAT KGT MAC BCGT DAGT HACT VACG NACGT XACGT");
    private static final int[] OF_RESIDUES = meanings("BDN ZEQ JIL XABCDEFGHIJKLMNOPQRSTUVWYZ");

    private AmbiguityCodes() {}

    /** Takes words that are each a code and then what it stands for. */
    private static int[] meanings(String codes) {
        int[] sets = new int[Symbols.COUNT];
        for (String code : codes.split(" ", -1)) {
            sets[Symbols.code(code.charAt(0))] = Symbols.setOf(code.substring(1));
        }
        return sets;
    }

    /** Returns the set of the codes that could stand for some symbol of a set. */
    public static int standingFor(int set, boolean nucleotide) {
        int[] meanings = nucleotide ? OF_BASES : OF_RESIDUES;
        int codes = 0;
        for (int code = 0; code < meanings.length; code++) {
            codes |= (meanings[code] & set) == 0 ? 0 : 1 << code;
        }
        return codes;
    }

    /** Returns {@link #standingFor(int, boolean)} of each set. */
    public static int[] standingFor(int[] sets, boolean nucleotide) {
        return Arrays.stream(sets).map(set -> standingFor(set, nucleotide)).toArray();
    }
}
