package org.lzseq.scan;

import org.jspecify.annotations.Nullable;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.BitPlanes;

/**
 * Turns down, in a few dozen steps, most places where a seed of a pattern with gaps is met by chance. With K edits the
 * elements around the seed match in at most K + 1 runs, each on a diagonal near the seed's. Taking the longest run again
 * and again can only get further than the true alignment does, so a place where that falls short has no hit.
 */
final class SeedCheck {
    private static final int MOST_GAPS = 8;
    private static final int MOST_ELEMENTS = Long.SIZE - 2 * MOST_GAPS;

    /** For each value of the two lowest planes, the elements that can match it. */
    private final long[] byDigit = new long[4];

    private final int edits;
    private final int gaps;
    private final int elements;

    /** How far before the seed the first element lies, on the leftmost diagonal. */
    private final int lead;

    private SeedCheck(Shape shape, int seed, int gaps, Composition text) {
        int first = Math.max(0, seed - MOST_ELEMENTS / 2);
        this.edits = shape.maxMismatches;
        this.gaps = gaps;
        this.elements = Math.min(MOST_ELEMENTS, shape.elements() - first);
        this.lead = seed - first + gaps;
        for (int i = 0; i < elements; i++) {
            for (int rest = SeedGrams.digits(shape.matching[first + i], text); rest != 0; rest &= rest - 1) {
                byDigit[Integer.numberOfTrailingZeros(rest) % 4] |= 1L << i;
            }
        }
    }

    /** Returns the check for the seed at an element, or null if there are too many gaps for a word. */
    static @Nullable SeedCheck of(Shape shape, int seed, int gaps, Composition text) {
        return gaps > MOST_GAPS ? null : new SeedCheck(shape, seed, gaps, text);
    }

    boolean passes(long[] lowPlane, long[] highPlane, int index) {
        long lows = BitPlanes.window(lowPlane, index - lead);
        long highs = BitPlanes.window(highPlane, index - lead);
        int done = 0;
        for (int run = 0; run <= edits && done <= elements; run++) {
            long longest = 0;
            for (int diagonal = 0; diagonal <= 2 * gaps; diagonal++) {
                long matches = matches(lows >>> diagonal, highs >>> diagonal) >>> done;
                // The ones at the low end, alone.
                longest |= matches & ~(matches + 1);
            }
            done += Long.bitCount(longest) + 1;
        }
        return done > elements;
    }

    /** Picks, for each element, the mask of the digit that the text has there. */
    private long matches(long low, long high) {
        long ifLowerHalf = byDigit[0] ^ ((byDigit[0] ^ byDigit[1]) & low);
        long ifUpperHalf = byDigit[2] ^ ((byDigit[2] ^ byDigit[3]) & low);
        return ifLowerHalf ^ ((ifLowerHalf ^ ifUpperHalf) & high);
    }
}
