package org.lzseq.build;

import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/** The spooled text once its alphabet is settled. For nucleotides, U is counted and parsed as T. */
final class Text {
    private final Spill spill;
    private final long[] counts;
    private final boolean foldsUracil;

    Text(Spill spill, long[] countsAsRead, SequenceType residues) {
        this.spill = spill;
        this.counts = countsAsRead.clone();
        this.foldsUracil = residues.isNucleotide() && counts[Symbols.U] > 0;
        if (foldsUracil) {
            counts[Symbols.T] += counts[Symbols.U];
            counts[Symbols.U] = 0;
        }
    }

    SpillReader read(MemoryPlan.Cut cut) {
        return spill.read(cut.start(), cut.end(), 1 << 16);
    }

    long[] counts() {
        return counts;
    }

    boolean foldsUracil() {
        return foldsUracil;
    }

    int symbols() {
        int present = 0;
        for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
            present |= counts[symbol] > 0 ? 1 << symbol : 0;
        }
        return present;
    }
}
