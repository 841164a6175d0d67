package org.lzseq.pattern;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lzseq.index.Corpus;
import org.lzseq.sequence.Symbols;

/** The share of each symbol in a corpus, from which the planner estimates how common a pattern is. */
public final class Composition {
    /** How far into a long pattern a good segment is looked for. */
    static final int LOOK_AHEAD = 256;

    private final double[] shares = new double[Symbols.COUNT];
    private final int present;
    private final boolean nucleotide;

    public Composition(Corpus corpus) {
        this(
                IntStream.range(0, Symbols.COUNT)
                        .mapToLong(symbol -> corpus.count(1 << symbol))
                        .toArray(),
                corpus.type().isNucleotide());
    }

    /** Takes how often each symbol occurs. */
    public Composition(long[] counts, boolean nucleotide) {
        double total = (double) Arrays.stream(counts).sum();
        int seen = 0;
        for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
            shares[symbol] = counts[symbol] / total;
            seen |= shares[symbol] > 0 ? 1 << symbol : 0;
        }
        this.present = seen;
        this.nucleotide = nucleotide;
    }

    public int present() {
        return present;
    }

    public boolean isNucleotide() {
        return nucleotide;
    }

    public double chance(int set) {
        double chance = 0;
        for (int rest = set & present; rest != 0; rest &= rest - 1) {
            chance += shares[Integer.numberOfTrailingZeros(rest)];
        }
        return chance;
    }

    public int choices(int set) {
        return Integer.bitCount(set & present);
    }

    /** Returns the symbol whose share is nearest to the chance that two random ones agree. */
    public int typicalSymbol() {
        double agreement = 0;
        for (double share : shares) {
            agreement += share * share;
        }
        int typical = 1;
        for (int symbol = 2; symbol < Symbols.COUNT; symbol++) {
            typical = Math.abs(shares[symbol] - agreement) < Math.abs(shares[typical] - agreement) ? symbol : typical;
        }
        return typical;
    }

    /** Returns the chance that a segment matches at a random place, with up to some mismatches. */
    public double chance(Shape shape, Segment segment, int mismatches) {
        MismatchSpectrum chance = new MismatchSpectrum(mismatches);
        for (int i = segment.from(); i < segment.to(); i++) {
            chance.times(chance(shape.matching[i]), chance(shape.allowed[i] & ~shape.matching[i]));
        }
        return chance.total();
    }
}
