package org.lzseq.search.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lzseq.pattern.Shape;

/**
 * The cheapest way for the FM-index to find the patterns of one outline, and its cost on all strands.
 *
 * <p>A backward search spends most on the mismatches near a pattern's end, where every string still occurs. It can leave
 * those to a second search that skips the end, and verify what that finds: see {@link Shape#byEnd}.
 *
 * @param ends by strand, how many last elements are treated so; empty if none are
 */
record FmWay(double cost, boolean takesPieces, List<Integer> ends) {
    private static final int LONGEST_END = 16;

    /** Takes whether errors may be edits, and the cost of verifying one candidate. */
    static FmWay choose(Shape shape, int strands, boolean hasEdits, double verify, CostModel costs) {
        FmWay byPieces = new FmWay(strands * costs.fmByPieces(shape, verify), true, List.of());
        if (hasEdits || !shape.isWalkable()) {
            return byPieces;
        }
        List<Shape> shapes = strands == 1 ? List.of(shape) : List.of(shape, shape.reverseComplement());
        FmWay whole = new FmWay(shapes.stream().mapToDouble(costs::fm).sum(), false, List.of());
        // A pattern without errors is always searched whole, so that it can be counted without locating.
        if (shape.maxMismatches == 0 || whole.cost == Estimate.NEVER) {
            return whole;
        }
        return Stream.of(whole, byPieces, byEnds(shapes, verify, costs))
                .min(Comparator.comparingDouble(FmWay::cost))
                .orElseThrow();
    }

    private static FmWay byEnds(List<Shape> shapes, double verify, CostModel costs) {
        List<Integer> ends = new ArrayList<>();
        double total = 0;
        for (Shape shape : shapes) {
            double least = Estimate.NEVER;
            int best = 0;
            for (int last = 1; last <= Math.min(LONGEST_END, shape.elements() - shape.maxMismatches); last++) {
                double cost = costs.fmByEnd(shape, last, verify);
                best = cost < least ? last : best;
                least = Math.min(least, cost);
            }
            ends.add(best);
            total += least;
        }
        return new FmWay(total, false, ends);
    }

    boolean isWhole() {
        return !takesPieces && ends.isEmpty();
    }
}
