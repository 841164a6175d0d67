package org.lzseq.scan;

import java.util.Arrays;
import java.util.Comparator;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MismatchSpectrum;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.BitPlanes;
import org.lzseq.sequence.Symbols;

/**
 * The elements of one shape that a {@link FilterMatcher} tests at every place: the rarest within one segment of up to 64,
 * and no more of them than it takes to make candidates rare.
 *
 * @param exact the tested elements that allow no mismatch
 * @param counted the tested elements whose mismatches are added up
 * @param chance how often a random place passes
 */
public record PlaneFilter(Segment segment, IntList exact, IntList counted, double chance) {
    /** Below this, testing another element costs more than the candidates that it would spare. */
    private static final double RARE_ENOUGH = 2e-5;

    public static PlaneFilter of(Shape shape, Composition text) {
        Segment segment = Segment.rarest(shape, 0, shape.elements(), Long.SIZE, Double.MAX_VALUE, text);
        Integer[] order = new Integer[segment.length()];
        Arrays.setAll(order, i -> segment.from() + i);
        Arrays.sort(
                order, Comparator.comparingDouble(i -> text.chance(shape.matching[i]) - (isExact(shape, i) ? 1 : 0)));
        IntList exact = new IntList();
        IntList counted = new IntList();
        MismatchSpectrum chance = new MismatchSpectrum(Math.min(Long.SIZE, shape.maxMismatches));
        int wildcard = text.isNucleotide() ? BitPlanes.BASES : Symbols.LETTERS;
        for (int i = 0; i < order.length && chance.total() > RARE_ENOUGH; i++) {
            int set = shape.matching[order[i]];
            if ((set & wildcard) != wildcard) {
                (isExact(shape, order[i]) ? exact : counted).add(order[i]);
                chance.times(text.chance(set), isExact(shape, order[i]) ? 0 : 1 - text.chance(set));
            }
        }
        if (counted.size() <= shape.maxMismatches) {
            counted.clear();
        }
        return new PlaneFilter(segment, exact, counted, chance.total());
    }

    private static boolean isExact(Shape shape, int element) {
        return !shape.isLenient(element);
    }

    public int tests() {
        return exact.size() + counted.size();
    }
}
