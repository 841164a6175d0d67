package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Shape;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.sequence.BitPlanes;

/**
 * Looks up each place of a block among the seeds of many patterns at once. Thread-safe once built.
 *
 * <p>An entry carries enough of its pattern to turn most places down unseen: its context, the ten symbols before the gram
 * and the ten after. From the lowest bit it has their low plane, their next plane, and whether each is known (20 bits
 * each), and then how many mismatches the context may have (4).
 */
final class SeedTable {
    static final int SIDE = 10;

    private static final int CONTEXT = 2 * SIDE;
    private static final int SIDE_MASK = (1 << SIDE) - 1;
    private static final int CONTEXT_MASK = (1 << CONTEXT) - 1;
    private static final int ALLOWANCE_SHIFT = 3 * CONTEXT;
    private static final int MOST_ALLOWANCE = 15;

    /** Takes a seed's number, and the index at which its gram may stand. Indexes never go down. */
    @FunctionalInterface
    interface Places {
        void at(int seed, int index) throws IOException;
    }

    /** Collects the entries. */
    static final class Builder {
        private long[] grams = new long[16];
        private long[] contexts = new long[16];
        private final IntList seeds = new IntList();

        /** Adds a gram of a seed, with its context and the mismatches left for that. */
        void add(int seed, long gram, long context, int allowance) {
            int size = seeds.size();
            if (size == grams.length) {
                grams = Arrays.copyOf(grams, 2 * size);
                contexts = Arrays.copyOf(contexts, 2 * size);
            }
            grams[size] = gram;
            contexts[size] = allowance > MOST_ALLOWANCE ? 0 : context | (long) allowance << ALLOWANCE_SHIFT;
            seeds.add(seed);
        }
    }

    private final boolean nucleotide;
    private final int gramLength;
    private final boolean skipsGaps;
    private final SeedIndex index;

    /** By the number of a gram: where its entries start; and its only entry, or one that fits anything if it has several. */
    private final int[] starts;

    private final long[] loneEntries;
    private final long[] entries;
    private final int[] seeds;

    SeedTable(Builder built, int gramLength, boolean nucleotide, boolean matchesGaps) {
        this.nucleotide = nucleotide;
        this.gramLength = gramLength;
        this.skipsGaps = nucleotide && !matchesGaps;
        seeds = new int[built.seeds.size()];
        entries = new long[seeds.length];
        index = new SeedIndex(built.grams, seeds.length, gramLength, nucleotide);
        starts = new int[index.size() + 1];
        for (int i = 0; i < seeds.length; i++) {
            starts[index.number(built.grams[i])]++;
        }
        for (int gram = 1; gram < starts.length; gram++) {
            starts[gram] += starts[gram - 1];
        }
        for (int i = 0; i < seeds.length; i++) {
            int at = --starts[index.number(built.grams[i])];
            entries[at] = built.contexts[i];
            seeds[at] = built.seeds.get(i);
        }
        loneEntries = new long[index.size()];
        for (int gram = 0; gram < loneEntries.length; gram++) {
            loneEntries[gram] = starts[gram + 1] - starts[gram] == 1 ? entries[starts[gram]] : 0;
        }
    }

    /** Returns the context of the gram at an element. Only elements of one digit at a fixed distance are known. */
    static long context(Shape shape, int element, int gramLength, Composition text) {
        long context = 0;
        for (int i = 0; i < CONTEXT && shape.isFixed(); i++) {
            int at = i < SIDE ? element - SIDE + i : element + gramLength + i - SIDE;
            int digits = at < 0 || at >= shape.elements() ? 0 : SeedGrams.digits(shape.matching[at], text);
            if (Integer.bitCount(digits) == 1) {
                long digit = Integer.numberOfTrailingZeros(digits);
                context |= ((digit & 1) | (digit >>> 1 & 1) << CONTEXT | 1L << (2 * CONTEXT)) << i;
            }
        }
        return context;
    }

    static int knownIn(long context) {
        return Long.bitCount(context >>> (2 * CONTEXT));
    }

    /** One thread's places that have a gram, each with that gram's number, its context in the text, and its lone entry. */
    static final class Probes {
        private final long[] passed = new long[SeedIndex.BATCH / Long.SIZE];
        private final int[] places = new int[SeedIndex.BATCH + 4];
        private final int[] grams = new int[SeedIndex.BATCH];
        private final long[] contexts = new long[SeedIndex.BATCH];
        private final long[] entries = new long[SeedIndex.BATCH];
    }

    /**
     * Reports the places from a multiple of 64 on, for at most {@link SeedIndex#BATCH}, and perhaps up to 63 more. It works
     * in passes without branches, so that their cache misses overlap.
     */
    void probe(TextBlock block, int from, int to, Probes probes, Places out) throws IOException {
        int words = (to - from + Long.SIZE - 1) / Long.SIZE;
        if (skipsGaps && GramIndex.isGap(block.others(), from / Long.SIZE, words + 1)) {
            return;
        }
        int count = index.find(block, from, words, probes.passed, probes.places);
        describe(block.plane(0), block.plane(1), nucleotide ? null : block.symbols(), count, probes);
        for (int i = 0; i < count; i++) {
            probes.entries[i] = loneEntries[probes.grams[i]];
        }
        for (int i = 0; i < count; i++) {
            if (fits(probes.entries[i], probes.contexts[i])) {
                report(probes.grams[i], probes.contexts[i], probes.places[i], out);
            }
        }
    }

    private void describe(long[] lows, long[] highs, byte @Nullable [] residues, int count, Probes probes) {
        for (int i = 0; i < count; i++) {
            int place = probes.places[i];
            long low = BitPlanes.window(lows, place - SIDE);
            long high = BitPlanes.window(highs, place - SIDE);
            probes.contexts[i] = around(low) | around(high) << CONTEXT;
            probes.grams[i] = index.number(
                    residues == null
                            ? (low >>> SIDE & 0xffffffffL) | high >>> SIDE << Integer.SIZE
                            : LittleEndian.getLong(residues, place));
        }
    }

    /** Cuts the gram out of a plane that starts one side before it. */
    private long around(long window) {
        return (window & SIDE_MASK) | (window >>> gramLength & (SIDE_MASK << SIDE));
    }

    /** A symbol is wrong if it is known, and differs in either plane. */
    private static boolean fits(long entry, long context) {
        long difference = entry ^ context;
        long wrong = (difference | difference >>> CONTEXT) & (entry >>> (2 * CONTEXT)) & CONTEXT_MASK;
        return Long.bitCount(wrong) <= (int) (entry >>> ALLOWANCE_SHIFT);
    }

    private void report(int gram, long context, int place, Places out) throws IOException {
        for (int at = starts[gram], end = starts[gram + 1]; at < end; at++) {
            if (fits(entries[at], context)) {
                out.at(seeds[at], place);
            }
        }
    }
}
