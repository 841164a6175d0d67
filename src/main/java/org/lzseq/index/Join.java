package org.lzseq.index;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.Occurrences.Span;
import org.lzseq.index.layout.Layout;
import org.lzseq.store.Ints;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.WaveletMatrix;

/**
 * Finds consecutive phrases of which the first has one of some ranks and the second one of some nodes. It checks the
 * neighbour of each phrase on the smaller side or, where that should cost less, asks the range structure.
 */
final class Join {
    private static final int BLOCK = 1 << 10;

    /** Rough nanoseconds for one step down the wavelet matrix. */
    private static final double LEVEL_COST = 30;

    private final Layout layout;
    private final double neighbourCost;
    private final @Nullable WaveletMatrix grid;
    private final boolean preferStructures;
    private final Ints neighbours = new Ints();

    Join(Layout layout, double neighbourCost, @Nullable WaveletMatrix grid, boolean preferStructures) {
        this.layout = layout;
        this.neighbourCost = neighbourCost;
        this.grid = grid;
        this.preferStructures = preferStructures;
    }

    boolean report(Ranges ranks, Ranges nodes, int split, int maxMismatches, @Nullable Listing listing, Occurrences out)
            throws IOException {
        if (grid != null) {
            double scanCost = neighbourCost * Math.min(ranks.total(), nodes.total());
            double pairs = (double) ranks.size() * nodes.size();
            double points =
                    (double) ranks.total() * nodes.total() / layout.trie().size();
            double visited = listing == null ? points : listing.pointsToVisit(points, pairs, ranks.total());
            if (preferStructures || LEVEL_COST * grid.height() * (4 * pairs + visited) < scanCost) {
                return askGrid(grid, ranks, nodes, split, maxMismatches, listing, out);
            }
        }
        boolean byRank = ranks.total() <= nodes.total();
        Ranges scanned = byRank ? ranks : nodes;
        Ranges other = byRank ? nodes : ranks;
        int low = other.from(0);
        int width = other.to(other.size() - 1) - low;
        Mapping neighbour = byRank ? layout.next() : layout.previous();
        for (int i = 0; i < scanned.size(); i++) {
            for (int from = scanned.from(i); from < scanned.to(i); from += BLOCK) {
                neighbour.applyToRange(from, Math.min(scanned.to(i), from + BLOCK), neighbours);
                for (int at = nextWithin(0, low, width); at < neighbours.size(); at = nextWithin(at + 1, low, width)) {
                    int more = other.mismatchesAt(neighbours.get(at));
                    int mismatches = more + scanned.mismatches(i);
                    int node = byRank ? neighbours.get(at) : from + at;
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

    private int nextWithin(int from, int low, int width) {
        int[] values = neighbours.array();
        int at = from;
        while (at < neighbours.size() && Integer.compareUnsigned(values[at] - low, width) >= 0) {
            at++;
        }
        return at;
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
