package org.lzseq.pattern;

import java.util.List;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.sequence.Symbols;

/** One of NCBI's translation tables. A codon that a table lists both as a stop and as a residue reads as the residue. */
public final class GeneticCode {
    /** The residue of each codon, in the order TTT, TTC, TTA, TTG, TCT and so on. */
    private static final String STANDARD = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

    private static final String BASES = "TCAG";

    /** Each table's number, and the codons that it reads otherwise than the standard one does. */
    private static final List<String> TABLES = List.of(
            "1",
            "2 AGA* AGG* ATAM TGAW",
            "3 ATAM CTTT CTCT CTAT CTGT TGAW",
            "4 TGAW",
            "5 AGAS AGGS ATAM TGAW",
            "6 TAAQ TAGQ",
            "9 AAAN AGAS AGGS TGAW",
            "10 TGAC",
            "11",
            "12 CTGS",
            "13 AGAG AGGG ATAM TGAW",
            "14 AAAN AGAS AGGS TAAY TGAW",
            "15 TAGQ",
            "16 TAGL",
            "21 AAAN AGAS AGGS ATAM TGAW",
            "22 TCA* TAGL",
            "23 TTA*",
            "24 AGAS AGGK TGAW",
            "25 TGAG",
            "26 CTGA",
            "27 TAAQ TAGQ TGAW",
            "28 TAAQ TAGQ TGAW",
            "29 TAAY TAGY",
            "30 TAAE TAGE",
            "31 TAAE TAGE TGAW",
            "32 TAGW",
            "33 AGAS AGGK TAAY TGAW");

    private final char[] residues = STANDARD.toCharArray();

    public GeneticCode(int number) {
        String[] table = TABLES.stream()
                .map(row -> row.split(" ", -1))
                .filter(words -> words[0].equals(Integer.toString(number)))
                .findFirst()
                .orElseThrow(() -> new UsageException(Setting.GENETIC_CODE
                        + " takes one of NCBI's table numbers, 1 to 6, 9 to 16 or 21 to 33, not " + number));
        for (int i = 1; i < table.length; i++) {
            residues[codon(table[i].charAt(0), table[i].charAt(1), table[i].charAt(2))] = table[i].charAt(3);
        }
    }

    /** Returns a negative number unless all three are bases. */
    private static int codon(char first, char second, char third) {
        return BASES.indexOf(first) << 4 | BASES.indexOf(second) << 2 | BASES.indexOf(third);
    }

    /** Translates three symbols. An ambiguous base gives X; a mark gives a gap, and a record's end gives that. */
    public int translate(int first, int second, int third) {
        int all = 1 << first | 1 << second | 1 << third;
        if ((all & ~Symbols.LETTERS) != 0) {
            return Symbols.contains(all, Symbols.END) ? Symbols.END : Symbols.code('-');
        }
        int codon = codon(base(first), base(second), base(third));
        return Symbols.code(codon < 0 ? 'X' : residues[codon]);
    }

    private static char base(int symbol) {
        return symbol == Symbols.U ? 'T' : Symbols.character(symbol);
    }

    /** Returns how many of the 64 codons give each symbol. */
    public long[] codonCounts() {
        long[] counts = new long[Symbols.COUNT];
        for (char residue : residues) {
            counts[Symbols.code(residue)]++;
        }
        return counts;
    }
}
