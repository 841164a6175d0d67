package org.lzseq.index.layout;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.disk.Spill;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LongSeries;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Bytes;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.BitVector;
import org.lzseq.succinct.EliasFano;
import org.lzseq.succinct.RankedSet;

/**
 * The trie in XBW form: for each symbol, the set of ranks that have a child by it. Those children have consecutive
 * ranks, in their parents' order, so rank on the set goes down the trie and select goes up. Read upwards, the sets are
 * the suffix links of the reverse trie. A set is a bit vector where that is about as small as Elias-Fano.
 *
 * <p>For n phrases, a set of m ranks takes 1.18 n bits or about m (2.5 + lg(n / m)). The transform is from Ferragina,
 * Luccio, Manzini and Muthukrishnan, "Structuring Labeled Trees for Optimal Succinctness, and Beyond".
 */
final class Xbw implements ReverseOrder {
    private static final int DENSE_SHARE = 8;

    private final RankedSet[] parents = new RankedSet[Symbols.COUNT];
    private final int[] firstRank = new int[Symbols.COUNT + 1];

    private final IntList unfinished = new IntList();

    Xbw(Sections sections, String name) {
        int symbols = sections.get(name).intParameter(0);
        firstRank[Symbols.COUNT] = sections.get(name).intParameter(1);
        for (int symbol = Symbols.COUNT - 1; symbol > Symbols.END; symbol--) {
            firstRank[symbol] = firstRank[symbol + 1];
            if (Symbols.contains(symbols, symbol)) {
                String set = name + "." + Symbols.character(symbol);
                parents[symbol] = sections.has(set) ? new BitVector(sections, set) : new EliasFano(sections, set);
                firstRank[symbol] -= (int) parents[symbol].count();
            }
        }
    }

    /** The phrases that end in a symbol have consecutive ranks, and their parents' ranks ascend: those are its set. */
    static void write(IndexFileWriter file, String name, PhraseTables phrases, boolean allowDense) throws IOException {
        int symbols = phrases.symbols() & ~(1 << Symbols.END);
        int[] sizes = phrases.lastSymbols();
        try (Spill parents = phrases.parentsByRank()) {
            for (int symbol = Symbols.END + 1, first = sizes[Symbols.END];
                    symbol < Symbols.COUNT;
                    first += sizes[symbol++]) {
                String set = name + "." + Symbols.character(symbol);
                LongSeries ranks = parents.ints(first, sizes[symbol]);
                if (allowDense && ranks.size() * DENSE_SHARE >= phrases.count()) {
                    BitVector.write(file, set, ranks, phrases.count());
                } else if (Symbols.contains(symbols, symbol)) {
                    EliasFano.write(file, set, ranks, phrases.count());
                }
            }
        }
        file.endSection(name, symbols, phrases.count());
    }

    @Override
    public long extend(int from, int to, int length, int symbol) {
        RankedSet set = parents[symbol];
        return ReverseOrder.range(firstRank[symbol] + (int) set.rank(from), firstRank[symbol] + (int) set.rank(to));
    }

    @Override
    public void toChildren(IntList ranks, IntList symbols) {
        int[] rank = ranks.array();
        int[] symbol = symbols.array();
        long touched = 0;
        for (int i = 0; i < ranks.size(); i++) {
            touched += parents[symbol[i]].touch(rank[i]);
        }
        Bytes.keep(touched);
        for (int i = 0; i < ranks.size(); i++) {
            int index = (int) parents[symbol[i]].indexOf(rank[i]);
            // index < 0 ? -1 : firstRank[symbol] + index
            rank[i] = (firstRank[symbol[i]] + index) | (index >> 31);
        }
    }

    /** Returns the last symbol of a phrase. */
    int symbol(int rank) {
        int symbol = 0;
        // Bisects for the last symbol whose first rank is at most this one.
        for (int step = 16; step > 0; step >>= 1) {
            if (symbol + step < Symbols.COUNT && firstRank[symbol + step] <= rank) {
                symbol += step;
            }
        }
        return symbol;
    }

    int parent(int rank, int symbol) {
        return (int) parents[symbol].select(rank - firstRank[symbol]);
    }

    /** Follows phrases down the trie, all in step. Phrase i lies between bounds i and i + 1; a {@code $} gives 0. */
    void ranksOf(byte[] phrases, IntList bounds, IntList ranks) {
        int count = bounds.size() - 1;
        int[] rank = ranks.resize(count);
        int[] bound = bounds.array();
        Arrays.fill(rank, 0, count, 0);
        unfinished.fillWithRange(0, count);
        int[] open = unfinished.array();
        for (int depth = 0, kept; count > 0; depth++, count = kept) {
            kept = 0;
            for (int k = 0; k < count; k++) {
                int i = open[k];
                if (bound[i] + depth < bound[i + 1]) {
                    int symbol = phrases[bound[i] + depth];
                    rank[i] = symbol == Symbols.END ? 0 : firstRank[symbol] + (int) parents[symbol].rank(rank[i]);
                    open[kept++] = i;
                }
            }
        }
    }
}
