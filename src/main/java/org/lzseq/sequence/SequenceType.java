package org.lzseq.sequence;

import java.util.List;
import java.util.Locale;

/** DNA, RNA or protein: the symbols that each may hold, and how to tell which a collection is. */
public enum SequenceType {
    DNA("ACGTURYSWKMBDHVNX*-."),
    RNA("ACGTURYSWKMBDHVNX*-."),
    PROTEIN("ABCDEFGHIJKLMNOPQRSTUVWXYZ*-.");

    /** In the order of their numbers in the file format. */
    private static final List<SequenceType> NUMBERED = List.of(DNA, RNA, PROTEIN);

    private final int symbols;

    SequenceType(String letters) {
        this.symbols = Symbols.setOf(letters);
    }

    /** Returns the set of {@link Symbols} that a sequence of this kind may hold. */
    public int symbols() {
        return symbols;
    }

    public static SequenceType numbered(int number) {
        return NUMBERED.get(number);
    }

    public int number() {
        return NUMBERED.indexOf(this);
    }

    public boolean isNucleotide() {
        return this != PROTEIN;
    }

    public String label() {
        return this == PROTEIN ? name().toLowerCase(Locale.ROOT) : name();
    }

    /**
     * Decides from the count of each symbol in a whole collection, so that no single record misleads. Nucleotides have
     * only nucleotide letters, and fewer than one in three of those other than N and X is an ambiguity code. Protein
     * that happens to use only such letters has about two in three.
     */
    public static SequenceType detect(long[] counts) {
        if (sum(counts, ~DNA.symbols & Symbols.LETTERS) > 0
                || 2 * sum(counts, Symbols.setOf("RYSWKMBDHV")) > sum(counts, Symbols.setOf("ACGTU"))) {
            return PROTEIN;
        }
        return counts[Symbols.U] > counts[Symbols.T] ? RNA : DNA;
    }

    /** Tells whether a collection that has protein letters is still nine tenths bases, as DNA with stray text is. */
    public static boolean looksLikeSpoiltNucleotides(long[] counts) {
        long bases = sum(counts, Symbols.setOf("ACGTU"));
        long others = sum(counts, Symbols.LETTERS & ~Symbols.setOf("ACGTUNX"));
        return bases >= 50 && bases >= 9 * others && detect(counts) == PROTEIN;
    }

    /** Adds up the counts of a set of symbols. */
    public static long sum(long[] counts, int set) {
        long total = 0;
        // Visits each member: rest &= rest - 1 clears the lowest set bit.
        for (int rest = set; rest != 0; rest &= rest - 1) {
            total += counts[Integer.numberOfTrailingZeros(rest)];
        }
        return total;
    }
}
