package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.sequence.BitPlanes;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Bytes;

/**
 * Finds many weight matrices in one pass. A table lists, for every word of some length, the matrices whose core columns
 * can read it and still reach their threshold, each with the loss that it has to spare.
 *
 * <p>Most have little to spare, so an entry also has a mask of the letters around the word that would lose too much on
 * their own. One AND then turns most places down. For the rest the other columns are added, the most telling first.
 */
public final class MatrixMatcher implements Matcher {
    private static final int ROW = 32;

    /** A mask covers so many columns on each side of the core: a bit for each column, for each value of two planes. */
    private static final int SIDE = 8;

    private static final int SIDE_MASK = (1 << SIDE) - 1;

    private final MatrixTarget[] targets;
    private final boolean nucleotide;
    private final int length;
    private final SeedIndex sieve;

    /** By word, where its entries start. An entry is a target in its high half, and the loss to spare in its low. */
    private final int[] starts;

    private final long[] entries;
    private final long[] forbidden;

    /** By target: its first core column; and for each other column, its distance from that and then its losses. */
    private final int[] cores;

    private final int[][] rests;
    private final int widest;

    /** One thread's places that have a word, each with its entries and the letters around it. */
    private static final class Probes {
        final long[] passed = new long[SeedIndex.BATCH / Long.SIZE];
        final int[] places = new int[SeedIndex.BATCH + 4];
        final int[] firsts = new int[SeedIndex.BATCH];
        final int[] ends = new int[SeedIndex.BATCH];
        final long[] contexts = new long[SeedIndex.BATCH];
    }

    public MatrixMatcher(List<MatrixTarget> all, int length, boolean nucleotide) {
        this.targets = all.toArray(MatrixTarget[]::new);
        this.length = length;
        this.nucleotide = nucleotide;
        cores = all.stream().mapToInt(target -> target.core(length)).toArray();
        rests = IntStream.range(0, cores.length)
                .mapToObj(i -> rest(targets[i], cores[i]))
                .toArray(int[][]::new);
        widest = all.stream().mapToInt(MatrixTarget::reach).max().orElse(0);
        starts = new int[(1 << (BitPlanes.count(nucleotide) * length)) + 1];
        LongStream.Builder distinct = LongStream.builder();
        for (int i = 0; i < targets.length; i++) {
            targets[i].list(cores[i], length, (word, loss) -> {
                long gram = gram(word);
                if (starts[number(gram)]++ == 0) {
                    distinct.add(gram);
                }
                return true;
            });
        }
        long[] grams = distinct.build().toArray();
        sieve = new SeedIndex(grams, grams.length, length, nucleotide);
        for (int word = 1; word < starts.length; word++) {
            starts[word] += starts[word - 1];
        }
        entries = new long[starts[starts.length - 1]];
        forbidden = new long[entries.length + 1];
        IntStream.range(0, targets.length).forEach(this::addEntries);
    }

    private void addEntries(int number) {
        MatrixTarget target = targets[number];
        long[] masks = masks(target, cores[number]);
        target.list(cores[number], length, (word, loss) -> {
            int at = --starts[number(gram(word))];
            entries[at] = (long) number << Integer.SIZE | (target.slack - loss);
            forbidden[at] = masks[target.slack - loss];
            return true;
        });
    }

    /** Returns the mask for each loss that there can be to spare. */
    private long[] masks(MatrixTarget target, int core) {
        long[] masks = new long[target.slack + 1];
        for (int i = 0; i < 2 * SIDE; i++) {
            int column = i < SIDE ? core - SIDE + i : core + length + i - SIDE;
            int[] least = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
            for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
                int digit = BitPlanes.digit(symbol, nucleotide) & 3;
                least[digit] = Math.min(
                        least[digit], column < 0 || column >= target.reach() ? 0 : target.losses[column][symbol]);
            }
            for (int digit = 0; digit < least.length; digit++) {
                if (Math.min(least[digit], masks.length) > 0) {
                    masks[Math.min(least[digit], masks.length) - 1] |= 1L << (2 * SIDE * digit + i);
                }
            }
        }
        for (int spare = masks.length - 2; spare >= 0; spare--) {
            masks[spare] |= masks[spare + 1];
        }
        return masks;
    }

    private int[] rest(MatrixTarget target, int core) {
        return IntStream.range(0, target.reach())
                .filter(column -> column < core || column >= core + length)
                .boxed()
                .sorted(Comparator.comparingInt(column -> -target.weight(column)))
                .flatMapToInt(column -> IntStream.concat(
                        IntStream.of(column - core), Arrays.stream(Arrays.copyOf(target.losses[column], ROW - 1))))
                .toArray();
    }

    /** Lays a word out as {@link GramIndex} does. */
    private long gram(int[] word) {
        long gram = 0;
        for (int i = 0; i < word.length; i++) {
            gram |= SeedGrams.place(BitPlanes.digit(word[i], nucleotide), i, nucleotide);
        }
        return gram;
    }

    /** Closes the gaps in a gram, and drops what lies beyond it. */
    private int number(long gram) {
        if (nucleotide) {
            int ones = (1 << length) - 1;
            return ((int) gram & ones) | ((int) (gram >>> Integer.SIZE) & ones) << length;
        }
        int number = 0;
        for (int i = 0; i < length; i++) {
            number = number * ROW + ((int) (gram >>> (Byte.SIZE * i)) & (ROW - 1));
        }
        return number;
    }

    @Override
    public int reach() {
        return 2 * widest + length;
    }

    @Override
    public void scan(TextBlock block, HitSink out) throws IOException {
        Probes probes = block.workspace(this, Probes.class, Probes::new);
        for (int from = TextBlock.FIRST, end = block.end() + widest; from < end; from += SeedIndex.BATCH) {
            int words = (Math.min(end - from, SeedIndex.BATCH) + Long.SIZE - 1) / Long.SIZE;
            int count = sieve.find(block, from, words, probes.passed, probes.places);
            describe(block.plane(0), block.plane(1), nucleotide ? null : block.symbols(), count, probes);
            warm(count, probes);
            sift(block, count, probes, out);
        }
    }

    private void describe(long[] lows, long[] highs, byte @Nullable [] residues, int count, Probes probes) {
        for (int i = 0; i < count; i++) {
            int place = probes.places[i];
            long low = BitPlanes.window(lows, place - SIDE);
            long high = BitPlanes.window(highs, place - SIDE);
            probes.firsts[i] = number(
                    residues == null
                            ? (low >>> SIDE & 0xffffffffL) | high >>> SIDE << Integer.SIZE
                            : LittleEndian.getLong(residues, place));
            long odd = around(low);
            long upper = around(high);
            // One bit of each column: in the quarter for its digit.
            probes.contexts[i] =
                    (~(odd | upper) & 0xffff) | (odd & ~upper) << 16 | (upper & ~odd) << 32 | (odd & upper) << 48;
        }
    }

    private long around(long window) {
        return (window & SIDE_MASK) | (window >>> length & (SIDE_MASK << SIDE));
    }

    /** Turns words into ranges of entries, in loops without branches, so that their cache misses overlap. */
    private void warm(int count, Probes probes) {
        for (int i = 0; i < count; i++) {
            probes.ends[i] = starts[probes.firsts[i] + 1];
            probes.firsts[i] = starts[probes.firsts[i]];
        }
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += forbidden[probes.firsts[i]] + forbidden[probes.ends[i]];
        }
        Bytes.keep(sum);
    }

    private void sift(TextBlock block, int count, Probes probes, HitSink out) throws IOException {
        for (int i = 0; i < count; i++) {
            long context = probes.contexts[i];
            for (int at = probes.firsts[i], end = probes.ends[i]; at < end; at++) {
                if ((forbidden[at] & context) == 0) {
                    check(block, probes.places[i], entries[at], out);
                }
            }
        }
    }

    private void check(TextBlock block, int place, long entry, HitSink out) throws IOException {
        int target = (int) (entry >>> Integer.SIZE);
        int start = place - cores[target];
        if (start >= TextBlock.FIRST && start < block.end()) {
            byte[] text = block.symbols(start, start + widest);
            int left = (int) entry;
            int[] rest = rests[target];
            for (int row = 0; row < rest.length && left >= 0; row += ROW) {
                left -= rest[row + 1 + text[place + rest[row]]];
            }
            // The planes give a digit to symbols that are no letters too, so the core may still hold one.
            if (left >= 0 && nucleotide && BitPlanes.window(block.others(), place) << (Long.SIZE - length) == 0) {
                targets[target].report(start, out);
            } else if (left >= 0) {
                targets[target].verify(text, start, start, out);
            }
        }
    }
}
