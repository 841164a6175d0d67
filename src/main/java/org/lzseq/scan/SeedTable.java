package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Shape;
import org.lzseq.primitive.IntList;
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
    private final GramIndex index;
    private final long[] entries;
    private final int[] seeds;

    SeedTable(Builder built, int gramLength, boolean nucleotide, boolean matchesGaps) {
        this.nucleotide = nucleotide;
        this.gramLength = gramLength;
        seeds = new int[built.seeds.size()];
        entries = new long[seeds.length + 1];
        index = new GramIndex(nucleotide, gramLength, 1, entries.length);
        if (!matchesGaps) {
            index.skipGaps();
        }
        int[] places = index.build(
                Arrays.stream(built.grams, 0, seeds.length).map(this::hash).toArray());
        for (int i = 0; i < seeds.length; i++) {

            entries[places[i]] = built.contexts[i];
            seeds[places[i]] = built.seeds.get(i);
        }
    }

    private long hash(long gram) {
        return nucleotide ? index.hash(gram, gram >>> Integer.SIZE) : index.hash(gram);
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

    /** Reports the places from a multiple of 64 on, for at most {@link GramIndex#BATCH}, and perhaps up to 63 more. */
    void probe(TextBlock block, int from, int to, GramIndex.Probes probes, Places out) throws IOException {
        int count = index.probe(block, nucleotide ? block.symbols(0, 1) : block.symbols(), from, to, probes);
        GramIndex.warm(entries, probes.firsts, count);
        long[] low = block.plane(0);
        long[] high = block.plane(1);
        for (int i = 0; i < count; i++) {
            int place = probes.places[i];
            long context = around(low, place) | around(high, place) << CONTEXT;
            for (int at = probes.firsts[i], end = probes.ends[i]; at < end; at++) {
                long entry = entries[at];
                long difference = entry ^ context;
                // A symbol is wrong if it is known, and differs in either plane.
                long wrong = (difference | difference >>> CONTEXT) & (entry >>> (2 * CONTEXT)) & CONTEXT_MASK;
                if (Long.bitCount(wrong) <= (int) (entry >>> ALLOWANCE_SHIFT)) {
                    out.at(seeds[at], place);
                }
            }
        }
    }

    private long around(long[] plane, int place) {
        long window = BitPlanes.window(plane, place - SIDE);
        return (window & SIDE_MASK) | (window >>> gramLength & (SIDE_MASK << SIDE));
    }
}
