package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Bytes;

/**
 * Looks up each place of a text among the seeds of many patterns at once. Thread-safe once built.
 *
 * <p>An entry carries enough of its pattern to turn most places down unseen. From the lowest bit: for the 12 symbols on
 * one side of the gram, the low bits of their digits, the next bits, and whether each is known (12 bits each); whether
 * that side is the one before (1); the mismatches still allowed (3); the seed's number.
 */
final class SeedTable {

    static final int MOST_ENTRIES = 1 << 21;

    private static final int SIDE = 12;
    private static final int SIDE_MASK = (1 << SIDE) - 1;
    private static final int BEFORE_SHIFT = 3 * SIDE;
    private static final int ALLOWANCE_SHIFT = BEFORE_SHIFT + 1;
    private static final int NUMBER_SHIFT = ALLOWANCE_SHIFT + 3;
    private static final int MOST_ALLOWED = 7;
    private static final int BLOCK = 1 << 10;
    private static final int GAP = Symbols.code('N');
    private static final int GRAM_MASK = (1 << Grams.BITS) - 1;

    /** Takes a seed, numbered in the order given, and the index at which its segment may start. */
    @FunctionalInterface
    interface Places {
        void at(int seed, int index) throws IOException;
    }

    /** One segment of one target. */
    record Seed(int targetNumber, Target target, Seeds seeds, int segmentNumber, Segment segment) {}

    private final Grams grams;
    private final int[] digits = new int[32];
    private final long[] occupied = new long[1 << (Grams.BITS - 6)];
    private final int[] starts = new int[GRAM_MASK + 2];
    private final long[] entries;

    /** Runs of N read as runs of A. Unless some seed can match one, they are passed over. */
    private final boolean skipsGaps;

    SeedTable(List<Seed> seeds, Composition text) {
        grams = Grams.of(text);
        Arrays.setAll(digits, grams::digit);
        IntList listed = new IntList();
        int[] ends = new int[seeds.size()];
        boolean matchesGap = false;
        for (int i = 0; i < ends.length; i++) {
            Seed seed = seeds.get(i);
            grams.list(seed.target().shape(), seed.segment(), seed.seeds().mismatches(), listed);
            ends[i] = listed.size();
            matchesGap |= matchesGap(seed);
        }
        skipsGaps = text.isNucleotide() && !matchesGap;
        for (int i = 0; i < listed.size(); i++) {
            int gram = listed.get(i) & GRAM_MASK;
            starts[gram]++;
            occupied[gram >>> 6] |= 1L << gram;
        }
        for (int gram = 1; gram < starts.length; gram++) {
            starts[gram] += starts[gram - 1];
        }
        entries = new long[listed.size()];
        for (int seed = 0, i = 0; seed < ends.length; seed++) {
            long entry = describe(seed, seeds.get(seed));
            int most = Math.min(MOST_ALLOWED, seeds.get(seed).target().shape().maxMismatches);
            for (; i < ends[seed]; i++) {
                long allowance = (long) most - (listed.get(i) >>> Grams.BITS);
                entries[--starts[listed.get(i) & GRAM_MASK]] = entry | allowance << ALLOWANCE_SHIFT;
            }
        }
    }

    private static boolean matchesGap(Seed seed) {
        int mismatches = 0;
        for (int i = seed.segment().from(); i < seed.segment().to(); i++) {
            mismatches += Symbols.contains(seed.target().shape().matching[i], GAP) ? 0 : 1;
        }
        return mismatches <= seed.seeds().mismatches();
    }

    /** Returns an entry but for its allowance: the seed's number, and the side of its segment that tells more. */
    private long describe(int number, Seed seed) {
        long after = side(seed, seed.segment().from() + grams.length());
        long before = side(seed, seed.segment().from() - SIDE);
        boolean useBefore = Long.bitCount(before >>> (2 * SIDE)) > Long.bitCount(after >>> (2 * SIDE));
        return (long) number << NUMBER_SHIFT | (useBefore ? before | 1L << BEFORE_SHIFT : after);
    }

    private long side(Seed seed, int first) {
        Shape shape = seed.target().shape();
        long side = 0;
        for (int i = 0; i < SIDE && shape.isFixed() && shape.maxMismatches <= MOST_ALLOWED; i++) {
            int digits = first + i < 0 || first + i >= shape.elements() ? 0 : grams.digits(shape.matching[first + i]);
            if (Integer.bitCount(digits) == 1) {
                long digit = Integer.numberOfTrailingZeros(digits);
                side |= ((digit & 1) | (digit >>> 1 & 1) << SIDE | 1L << (2 * SIDE)) << (SIDE - 1 - i);
            }
        }
        return side;
    }

    /** Returns how far past a place the table reads. */
    int reach() {
        return grams.length() + SIDE;
    }

    /** Works a block at a time, in passes, so that the table's misses overlap. */
    void run(byte[] text, int from, int to, Places out) throws IOException {
        int[] places = new int[BLOCK];
        int[] firsts = new int[BLOCK];
        int[] ends = new int[BLOCK];
        long[] sides = new long[BLOCK];
        for (int start = from; start < to; start += BLOCK) {
            int count = collect(text, start, Math.min(to, start + BLOCK), places, firsts, sides);
            for (int i = 0; i < count; i++) {
                ends[i] = starts[firsts[i] + 1];
                firsts[i] = starts[firsts[i]];
            }
            long sum = 0;
            for (int i = 0; i < count; i++) {
                sum += entries[firsts[i]];
            }
            Bytes.keep(sum);
            for (int i = 0; i < count; i++) {
                if (!(firsts[i] == 0 && skipsGaps && isGap(text, places[i]))) {
                    check(firsts[i], ends[i], sides[i], places[i], out);
                }
            }
        }
    }

    /** Keeps the places whose gram has entries, each with its gram and its sides: the one before above the one after. */
    private int collect(byte[] text, int from, int to, int[] places, int[] found, long[] sides) {
        int length = grams.length();
        int shift = grams.digitBits();
        long low = 0;
        long high = 0;
        int gram = 0;
        int count = 0;
        for (int ahead = Math.max(0, from - SIDE); ahead < to + length + SIDE - 1; ahead++) {
            int digit = digits[text[ahead] & 31];
            low = low << 1 | (digit & 1);
            high = high << 1 | (digit >>> 1 & 1);
            gram = (gram << shift | digits[text[Math.max(0, ahead - SIDE)] & 31]) & GRAM_MASK;
            int at = ahead - SIDE - length + 1;
            if (at >= from) {
                long before = (low >>> (SIDE + length) & SIDE_MASK) | (high >>> (SIDE + length) & SIDE_MASK) << SIDE;
                sides[count] = before << Integer.SIZE | (low & SIDE_MASK) | (high & SIDE_MASK) << SIDE;
                places[count] = at;
                found[count] = gram;
                count += (int) (occupied[gram >>> 6] >>> gram) & 1;
            }
        }
        return count;
    }

    private void check(int first, int end, long sides, int place, Places out) throws IOException {
        for (int i = first; i < end; i++) {
            long entry = entries[i];
            long difference = entry ^ (sides >>> (Integer.SIZE * (int) (entry >>> BEFORE_SHIFT & 1)));
            long wrong = (difference | difference >>> SIDE) & (entry >>> (2 * SIDE)) & SIDE_MASK;
            if (Long.bitCount(wrong) <= (entry >>> ALLOWANCE_SHIFT & MOST_ALLOWED)) {
                out.at((int) (entry >>> NUMBER_SHIFT), place);
            }
        }
    }

    private boolean isGap(byte[] text, int from) {
        for (int at = from; at < from + grams.length(); at++) {
            if (text[at] != GAP) {
                return false;
            }
        }
        return true;
    }
}
