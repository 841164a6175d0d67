package org.lzseq.build;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.sequence.PackedText;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;
import org.lzseq.work.Progress;

/** The spooled text once its alphabet is settled. For nucleotides, U is counted and parsed as T. */
final class Text {
    private final Spill spill;
    private final long[] counts;
    private final boolean foldsUracil;
    private final FmAlphabet fmAlphabet;

    Text(Spill spill, long[] countsAsRead, SequenceType residues) {
        this.spill = spill;
        this.fmAlphabet = FmAlphabet.of(residues.isNucleotide());
        this.counts = countsAsRead.clone();
        this.foldsUracil = residues.isNucleotide() && counts[Symbols.U] > 0;
        foldCounts(counts);
    }

    /** Reads a stretch, folded. */
    void read(long from, int count, byte[] into, int at) throws IOException {
        spill.get(from, into, at, count);
        fold(into, at, at + count);
    }

    FmAlphabet fmAlphabet() {
        return fmAlphabet;
    }

    long[] counts() {
        return counts;
    }

    int symbols() {
        int present = 0;
        for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
            present |= counts[symbol] > 0 ? 1 << symbol : 0;
        }
        return present;
    }

    /** Returns the whole text, folded, to be packed. */
    PackedText.Symbolic readAll(Progress progress) {
        SpillReader in = spill.read();
        long[] done = {0};
        return page -> {
            int count = in.read(page, 0, page.length);
            fold(page, 0, count);
            done[0] += count;
            progress.update("packing", done[0], spill.position());
            return count;
        };
    }

    /** Makes each U a T, if the two are one. */
    private void fold(byte[] symbols, int from, int to) {
        for (int i = from; foldsUracil && i < to; i++) {
            if (symbols[i] == Symbols.U) {
                symbols[i] = Symbols.T;
            }
        }
    }

    Tally tally(long from) {
        return new Tally(spill.read(from, spill.position(), 1 << 16));
    }

    /** Counts the symbols of one stretch after another. */
    final class Tally {
        private final SpillReader in;
        private final byte[] page = new byte[1 << 13];

        private Tally(SpillReader in) {
            this.in = in;
        }

        /** Overwrites an array with how often each symbol comes in the next stretch. */
        void count(long length, long[] bySymbol) throws IOException {
            Arrays.fill(bySymbol, 0);
            for (long left = length; left > 0; left -= page.length) {
                int count = in.read(page, 0, (int) Math.min(left, page.length));
                for (int i = 0; i < count; i++) {
                    bySymbol[page[i]]++;
                }
            }
            foldCounts(bySymbol);
        }
    }

    private void foldCounts(long[] bySymbol) {
        if (foldsUracil) {
            bySymbol[Symbols.T] += bySymbol[Symbols.U];
            bySymbol[Symbols.U] = 0;
        }
    }
}
