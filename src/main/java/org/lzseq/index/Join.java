package org.lzseq.index;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.cost.Costs;
import org.lzseq.index.Occurrences.Span;
import org.lzseq.index.layout.Layout;
import org.lzseq.index.layout.PreviousHints;
import org.lzseq.primitive.IntList;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.WaveletMatrix;

/**
 * Finds the occurrences that span exactly two phrases: the first ends with the pattern's start (ranges of ranks), and
 * the next starts with the rest (ranges of nodes). It checks the neighbour of each phrase on the smaller side or, where
 * that should cost less, asks the range structure, a grid with a point for each pair of neighbours.
 */
final class Join {
    private static final int BLOCK = 1 << 10;

    private final Layout layout;
    private final Crossings unsure;
    private final double neighbourCost;
    private final @Nullable WaveletMatrix grid;
    private final boolean preferStructures;
    private final IntList pairs = new IntList();

    /** Pairs that only the text can decide are left with the crossings. */
    Join(
            Layout layout,
            Crossings unsure,
            double neighbourCost,
            @Nullable WaveletMatrix grid,
            boolean preferStructures) {
        this.layout = layout;
        this.unsure = unsure;
        this.neighbourCost = neighbourCost;
        this.grid = grid;
        this.preferStructures = preferStructures;
    }

    boolean report(
            Ranges ranks,
            Ranges nodes,
            int split,
            int maxMismatches,
            @Nullable Listing listing,
            Budget budget,
            Occurrences out)
            throws IOException {
        if (grid != null) {
            double scanCost = neighbourCost * Math.min(ranks.total(), nodes.total());
            double rectangles = (double) ranks.size() * nodes.size();
            double points =
                    (double) ranks.total() * nodes.total() / layout.trie().size();
            double visited = listing == null ? points : listing.pointsToVisit(points, rectangles, ranks.total());
            double gridCost = Costs.WAVELET_LEVEL * grid.height() * (4 * rectangles + visited);
            if (preferStructures || gridCost < scanCost) {
                return budget.spend(gridCost) && askGrid(grid, ranks, nodes, split, maxMismatches, listing, out);
            }
        }
        boolean byRank = ranks.total() <= nodes.total();
        Ranges scanned = byRank ? ranks : nodes;
        Ranges other = byRank ? nodes : ranks;
        if (!budget.spend(neighbourCost * scanned.total())) {
            return false;
        }
        PreviousHints hints = layout.hints();
        if (!byRank && hints != null) {
            return reportByHints(hints, ranks, nodes, split, maxMismatches, out);
        }
        Mapping neighbour = byRank ? layout.next() : layout.previous();
        for (int i = 0; i < scanned.size(); i++) {
            for (int from = scanned.from(i); from < scanned.to(i); from += BLOCK) {
                neighbour.filter(
                        from, Math.min(scanned.to(i), from + BLOCK), other.from(0), other.to(other.size() - 1), pairs);
                for (int at = 0; at < pairs.size(); at += 2) {
                    int more = other.mismatchesAt(pairs.get(at + 1));
                    int mismatches = more + scanned.mismatches(i);
                    int node = pairs.get(byRank ? at + 1 : at);
                    if (more >= 0
                            && mismatches <= maxMismatches
                            && !out.phrases(Span.TWO_PHRASES, node, node + 1, -split, mismatches)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean reportByHints(
            PreviousHints hints, Ranges ranks, Ranges nodes, int split, int maxMismatches, Occurrences out)
            throws IOException {
        for (int i = 0; i < nodes.size(); i++) {
            for (int from = nodes.from(i); from < nodes.to(i); from += BLOCK) {
                hints.filter(
                        from, Math.min(nodes.to(i), from + BLOCK), ranks.from(0), ranks.to(ranks.size() - 1), pairs);
                for (int at = 0; at < pairs.size(); at += 2) {
                    int node = pairs.get(at);
                    int hint = pairs.get(at + 1);
                    int more = ranks.mismatchesOver(hints.fromRank(hint), hints.toRank(hint));
                    int mismatches = more + nodes.mismatches(i);
                    if (more < 0
                            && PreviousHints.length(hint) >= split
                            && ranks.overlaps(hints.fromRank(hint), hints.toRank(hint))) {
                        unsure.add(node, 0, States.details(split, split, 0));
                    } else if (more >= 0
                            && mismatches <= maxMismatches
                            && !out.phrases(Span.TWO_PHRASES, node, node + 1, -split, mismatches)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean askGrid(
            WaveletMatrix grid,
            Ranges ranks,
            Ranges nodes,
            int split,
            int maxMismatches,
            @Nullable Listing listing,
            Occurrences out)
            throws IOException {
        for (int r = 0; r < ranks.size(); r++) {
            for (int n = 0; n < nodes.size(); n++) {
                int mismatches = ranks.mismatches(r) + nodes.mismatches(n);
                if (mismatches > maxMismatches) {
                    continue;
                }
                boolean goOn = listing != null
                        ? listing.across(ranks.from(r), ranks.to(r), nodes.from(n), nodes.to(n), out)
                        : grid.report(
                                ranks.from(r),
                                ranks.to(r),
                                nodes.from(n),
                                nodes.to(n),
                                (level, from, to, node) ->
                                        out.phrases(Span.TWO_PHRASES, node, node + 1, -split, mismatches));
                if (!goOn) {
                    return false;
                }
            }
        }
        return true;
    }
}
