package org.lzseq.scan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.cost.Costs;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;

/**
 * Disjoint segments of a shape, of which every hit matches at least one with at most {@code mismatches}.
 *
 * @param strings how many entries they take in a {@link SeedTable}
 * @param chance how often a random place of the text calls for a verification
 */
public record Seeds(List<Segment> segments, int mismatches, double strings, double chance) {
    private static final int MOST_STRINGS = 1 << 15;

    /** Returns the cheapest seeds for a text of some length, or null if all would fill too much of a table. */
    public static @Nullable Seeds choose(Shape shape, Composition text, double length) {
        Grams grams = Grams.of(text);
        Seeds best = null;
        int most = shape.isFixed() ? Math.min(shape.maxMismatches + 1, 16) : 1;
        for (int count = 1; count <= most; count++) {
            int mismatches = shape.maxMismatches / count;
            if (mismatches > 3) {
                continue;
            }
            List<Segment> segments = new ArrayList<>();
            double strings = 0;
            double chance = 0;
            for (int i = 0; i < count; i++) {
                int from = (int) ((long) i * shape.elements() / count);
                int to = (int) ((i + 1L) * shape.elements() / count);
                Segment segment = Segment.rarest(shape, from, to, grams.length(), Double.MAX_VALUE, text);
                segments.add(segment);
                strings += grams.count(shape, segment, mismatches);
                chance += text.chance(shape, segment, mismatches) * segment.spread();
            }
            Seeds seeds = new Seeds(segments, mismatches, strings, chance);
            if (strings <= MOST_STRINGS && (best == null || seeds.cost(length) < best.cost(length))) {
                best = seeds;
            }
        }
        return best;
    }

    /** Returns the rough nanoseconds that the seeds add to a scan. */
    double cost(double length) {
        return Costs.SEED_ENTRY * strings + Costs.SEED_CANDIDATE * chance * length;
    }

    /** Returns the first segment that a hit of a fixed shape matches. */
    int firstMatching(Shape shape, byte[] text, int start) {
        int number = 0;
        for (; number + 1 < segments.size(); number++) {
            Segment segment = segments.get(number);
            if (shape.pattern.compare(segment.from(), text, start + segment.from(), segment.length(), 0)
                    <= mismatches) {
                break;
            }
        }
        return number;
    }
}
