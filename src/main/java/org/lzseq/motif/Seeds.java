package org.lzseq.motif;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Disjoint windows of a shape, of which every hit matches at least one with at most {@code mismatches}.
 *
 * @param strings how many entries they take in a {@link SeedTable}
 * @param chance how often a random place of the text calls for a verification
 */
record Seeds(List<Window> windows, int mismatches, double strings, double chance) {
    private static final int MOST_STRINGS = 1 << 15;
    private static final double VERIFY_COST = 15;
    private static final double ENTRY_COST = 60;

    /** Returns the cheapest seeds for a text of some length, or null if all would fill too much of a table. */
    static @Nullable Seeds choose(Shape shape, Composition text, double length) {
        Grams grams = Grams.of(text);
        Seeds best = null;
        int most = shape.isFixed() ? Math.min(shape.maxMismatches + 1, 16) : 1;
        for (int count = 1; count <= most; count++) {
            int mismatches = shape.maxMismatches / count;
            if (mismatches > 3) {
                continue;
            }
            List<Window> windows = new ArrayList<>();
            double strings = 0;
            double chance = 0;
            for (int i = 0; i < count; i++) {
                int from = (int) ((long) i * shape.elements() / count);
                int to = (int) ((i + 1L) * shape.elements() / count);
                Window window = Window.rarest(shape, from, to, grams.length(), Double.MAX_VALUE, text);
                windows.add(window);
                strings += grams.count(shape, window, mismatches);
                chance += text.chance(shape, window, mismatches) * window.spread();
            }
            Seeds seeds = new Seeds(windows, mismatches, strings, chance);
            if (strings <= MOST_STRINGS && (best == null || seeds.cost(length) < best.cost(length))) {
                best = seeds;
            }
        }
        return best;
    }

    /** Returns the rough nanoseconds that the seeds add to a scan. */
    double cost(double length) {
        return ENTRY_COST * strings + VERIFY_COST * chance * length;
    }

    /** Returns the first window that a hit of a fixed shape matches. */
    int firstMatching(Shape shape, byte[] text, int start) {
        int number = 0;
        for (; number + 1 < windows.size(); number++) {
            Window window = windows.get(number);
            if (shape.pattern.compare(window.from(), text, start + window.from(), window.length(), 0) <= mismatches) {
                break;
            }
        }
        return number;
    }
}
