package org.lzseq.scan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MismatchSpectrum;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;

/**
 * Disjoint segments of a shape, each with the mismatches or edits that it may have, of which every hit matches at least one. That
 * holds because a hit that broke every allowance would have too many mismatches in all.
 *
 * @param strings how many entries they take in a {@link SeedTable}
 * @param chance how many of those a random place of the text meets
 * @param verified how many starts that leaves to verify, after the table has checked their contexts
 */
public record Seeds(List<Segment> segments, List<Integer> allowances, double strings, double chance, double verified) {
    private static final int MOST_ALLOWANCE = 4;

    /** The chance that two random symbols agree in the two bits that a context has of each. */
    private static final double CONTEXT_AGREEMENT = 0.28;

    /** Cuts a shape into so many parts, with a seed of up to some length in each, for hits with so many gaps. Returns null if that cannot serve. */
    public static @Nullable Seeds of(Shape shape, int count, int gramLength, int gaps, Composition text) {
        int spare = shape.maxMismatches + 1 - count;
        if (count > shape.elements() || spare > MOST_ALLOWANCE * count) {
            return null;
        }
        List<Segment> segments = new ArrayList<>();
        List<Integer> allowances = new ArrayList<>();
        double strings = 0;
        double chance = 0;
        double verified = 0;
        for (int i = 0; i < count; i++) {
            int from = bound(i, shape.elements(), count, spare, gramLength);
            int to = bound(i + 1, shape.elements(), count, spare, gramLength);
            Segment segment = Segment.rarest(
                    shape, from, Math.min(to, from + 4 * gramLength), gramLength, Double.MAX_VALUE, text);
            int allowance = (spare + i) / count;
            segments.add(segment);
            allowances.add(allowance);
            SeedGrams grams = new SeedGrams(shape, segment, gramLength, text);
            strings += grams.count(allowance, gaps);
            double met = text.chance(shape, segment, allowance)
                    * grams.count(allowance, gaps)
                    / Math.max(1, grams.count(allowance, 0));
            chance += met;
            int left = shape.maxMismatches - allowance;
            verified += met
                    * Math.min(1, contextChance(shape, segment, gramLength, left, text) * Math.pow(2 * gaps + 1, left))
                    * segment.spread();
        }
        return new Seeds(segments, allowances, strings, chance, verified);
    }

    /**
     * Returns where a part starts. The last parts may have one more mismatch than the others, which makes them commoner, so
     * where the shape is too short for a whole gram in every part, they take a letter from the first.
     */
    private static int bound(int part, int elements, int count, int spare, int gramLength) {
        int even = (int) ((long) part * elements / count);
        int lenient = spare % count;
        boolean lends = lenient > 0 && part == count - lenient && elements / count > 4 && elements / count < gramLength;
        return lends ? even - 1 : even;
    }

    private static double contextChance(
            Shape shape, Segment segment, int gramLength, int mismatches, Composition text) {
        MismatchSpectrum chance = new MismatchSpectrum(Math.min(mismatches, 2 * SeedTable.SIDE));
        for (int i = SeedTable.knownIn(SeedTable.context(shape, segment.from(), gramLength, text)); i > 0; i--) {
            chance.times(CONTEXT_AGREEMENT, 1 - CONTEXT_AGREEMENT);
        }
        return chance.total();
    }

    /** Returns the same seeds for the reverse complement of the shape, which is given. */
    public Seeds mirrored(Shape reversed) {
        List<Segment> mirrored = new ArrayList<>();
        for (Segment segment : segments) {
            mirrored.add(
                    Segment.of(reversed, reversed.elements() - segment.to(), reversed.elements() - segment.from()));
        }
        return new Seeds(mirrored, allowances, strings, chance, verified);
    }
}
