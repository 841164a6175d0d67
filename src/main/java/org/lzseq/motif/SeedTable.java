package org.lzseq.motif;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Ints;

/** Looks up each place of a text among the seeds of many patterns at once. Thread-safe once built. */
final class SeedTable {
    /** Rough nanoseconds: for each symbol of text, and to set the table up. */
    static final double LOOKUP_COST = 2.5;

    static final double SETUP_COST = 3e6;
    static final int MOST_ENTRIES = 1 << 22;

    private static final int GAP = Symbols.code('N');
    private static final int GRAM_MASK = (1 << Grams.BITS) - 1;

    /** Takes a seed, numbered in the order given, and the index at which its window may start. */
    @FunctionalInterface
    interface Places {
        void at(int seed, int index) throws IOException;
    }

    /** One window of one target. */
    record Seed(int targetNumber, Target target, Seeds seeds, int windowNumber, Window window) {}

    private final Grams grams;
    private final int[] digits = new int[32];
    private final long[] occupied = new long[1 << (Grams.BITS - 6)];
    private final int[] starts = new int[GRAM_MASK + 2];
    private final int[] entries;

    /** Runs of N read as runs of A. Unless some seed can match one, they are passed over. */
    private final boolean skipsGaps;

    SeedTable(List<Seed> seeds, Composition text) {
        grams = Grams.of(text);
        Arrays.setAll(digits, grams::digit);
        Ints listed = new Ints();
        int[] ends = new int[seeds.size()];
        boolean matchesGap = false;
        for (int i = 0; i < ends.length; i++) {
            Seed seed = seeds.get(i);
            grams.list(seed.target().shape(), seed.window(), seed.seeds().mismatches(), listed);
            ends[i] = listed.size();
            matchesGap |= matchesGap(seed);
        }
        skipsGaps = text.isNucleotide() && !matchesGap;
        for (int i = 0; i < listed.size(); i++) {
            starts[listed.get(i)]++;
            occupied[listed.get(i) >>> 6] |= 1L << listed.get(i);
        }
        for (int gram = 1; gram < starts.length; gram++) {
            starts[gram] += starts[gram - 1];
        }
        entries = new int[listed.size()];
        for (int seed = 0, i = 0; seed < ends.length; seed++) {
            for (; i < ends[seed]; i++) {
                entries[--starts[listed.get(i)]] = seed;
            }
        }
    }

    private static boolean matchesGap(Seed seed) {
        int mismatches = 0;
        for (int i = seed.window().from(); i < seed.window().to(); i++) {
            mismatches += Symbols.contains(seed.target().shape().matching[i], GAP) ? 0 : 1;
        }
        return mismatches <= seed.seeds().mismatches();
    }

    /** Returns how far past a place the table reads. */
    int reach() {
        return grams.length();
    }

    void run(byte[] text, int from, int to, Places out) throws IOException {
        int last = grams.length() - 1;
        int shift = grams.digitBits();
        int gram = 0;
        for (int at = from; at < from + last; at++) {
            gram = gram << shift | digits[text[at] & 31];
        }
        for (int at = from; at < to; at++) {
            gram = (gram << shift | digits[text[at + last] & 31]) & GRAM_MASK;
            if ((occupied[gram >>> 6] >>> gram & 1) != 0 && !(gram == 0 && skipsGaps && isGap(text, at))) {
                for (int i = starts[gram]; i < starts[gram + 1]; i++) {
                    out.at(entries[i], at);
                }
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
