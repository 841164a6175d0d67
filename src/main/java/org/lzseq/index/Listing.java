package org.lzseq.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lzseq.cost.Costs;
import org.lzseq.index.layout.Layout;
import org.lzseq.primitive.ClearableBitSet;
import org.lzseq.primitive.IntList;
import org.lzseq.store.Sections;
import org.lzseq.succinct.BitVector;
import org.lzseq.succinct.PackedArray;
import org.lzseq.succinct.RangeMinimum;
import org.lzseq.succinct.WaveletMatrix;

/**
 * Lists the records that hold a pattern without visiting every occurrence. Think of an array that gives, for each
 * element, where its record last came before. The minimum of a range of it is then the first element of some record in
 * that range; report that record, and repeat on both sides. Only the range minima are stored, at 2.4 bits an element;
 * {@link OptionalSections} has the layout.
 *
 * <p>From Ferrada and Navarro, "A Lempel-Ziv Compressed Structure for Document Listing".
 */
final class Listing {

    private static final int BATCH = 64;

    private final Layout layout;
    private final WaveletMatrix grid;
    private final PackedArray records;
    private final BitVector subtrees;
    private final RangeMinimum firsts;
    private final @Nullable RangeMinimum[] firstsByLevel;
    private final int recordCount;
    private final int plainLevels;
    private final boolean preferStructures;

    /**
     * The records met in the current range alone. Stopping at a record that an earlier range reported would hide the
     * new ones behind it.
     */
    private final ClearableBitSet met;

    private final IntList nodes = new IntList();
    private final IntList warmed = new IntList();
    private final IntList waiting = new IntList();
    private long[] pending = new long[64];

    Listing(Sections sections, Layout layout, WaveletMatrix grid, boolean preferStructures) {
        this.layout = layout;
        this.grid = grid;
        this.preferStructures = preferStructures;
        recordCount = sections.get("listing").intParameter(0);
        plainLevels = sections.get("listing").intParameter(1);
        records = new PackedArray(sections, "listing.documents");
        subtrees = new BitVector(sections, "listing.subtrees");
        firsts = new RangeMinimum(sections, "listing.rmq");
        firstsByLevel = new RangeMinimum[grid.height() + 1];
        for (int level = 0; level < grid.height() - plainLevels; level++) {
            firstsByLevel[level] = new RangeMinimum(sections, "listing.range-rmq." + level);
        }
        met = new ClearableBitSet(recordCount);
    }

    /** Wraps a sink so that it gets the records of occurrences in their place, looked up a batch at a time. */
    Occurrences asRecords(Occurrences sink) {
        waiting.clear();
        return new Occurrences() {
            @Override
            public boolean phrases(Span span, int fromNode, int toNode, int offset, int mismatches) throws IOException {
                for (int node = fromNode; node < toNode; node++) {
                    waiting.add(node);
                }
                return waiting.size() < BATCH || flush();
            }

            @Override
            public boolean flush() throws IOException {
                records.apply(waiting);
                boolean goOn = true;
                while (goOn && waiting.size() > 0) {
                    goOn = sink.record(waiting.removeLast());
                }
                return goOn;
            }

            @Override
            public boolean record(int record) throws IOException {
                return sink.record(record);
            }
        };
    }

    /** Lists the records of all descendants of a range of ranks. */
    boolean inside(int fromRank, int toRank, Occurrences out) throws IOException {
        long from = subtrees.select(fromRank);
        long to = subtrees.select(toRank);
        double oneByOne = Costs.SUBTREE * (toRank - fromRank) + Costs.SUBTREE_NODE * (to - from);
        if (preferStructures || Costs.RANGE_MINIMUM * recordCount < oneByOne) {
            return distinct(firsts, from, to, this::nodeAt, out);
        }
        for (int first = fromRank; first < toRank; first += BATCH) {
            layout.nodes().applyToRange(first, Math.min(toRank, first + BATCH), nodes);
            warmed.copyOf(nodes);
            records.apply(warmed);
            for (int i = 0; i < nodes.size(); i++) {
                long end = subtrees.select(first + i + 1L);
                if (!eachNode(nodes.get(i), nodes.get(i) + (int) (end - from), out)) {
                    return false;
                }
                from = end;
            }
        }
        return true;
    }

    private int nodeAt(long position) {
        int rank = (int) subtrees.rank(position + 1) - 1;
        layout.nodes().applyToRange(rank, rank + 1, nodes);
        return nodes.get(0) + (int) (position - subtrees.select(rank));
    }

    /** Estimates how many of the points in some rectangles {@link #across} would have to trace. */
    double pointsToVisit(double points, double rectangles, int ranks) {
        double onPlainLevels =
                Math.scalb((double) ranks, plainLevels + 1) / layout.trie().size();
        return Math.min(points, onPlainLevels + 2 * rectangles * grid.height() * recordCount);
    }

    /** Lists the records of the points in a rectangle of the grid. */
    boolean across(int fromRank, int toRank, int fromNode, int toNode, Occurrences out) throws IOException {
        return grid.cover(fromRank, toRank, fromNode, toNode, (level, from, to, prefix) -> {
            RangeMinimum minima = firstsByLevel[level];
            if (minima != null && (preferStructures || to - from > 4L * recordCount)) {
                return distinct(minima, from, to, position -> grid.row(level, (int) position, prefix), out);
            }
            return grid.reportStretch(level, from, to, prefix, (bottom, a, b, node) -> eachNode(node, node + 1, out));
        });
    }

    private boolean eachNode(int from, int to, Occurrences out) throws IOException {
        for (int node = from; node < to; node++) {
            if (!out.record(records.getInt(node))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Reports each record of a range once. Left halves go first: only then does a minimum whose record was already met
     * prove that its range has no new one.
     */
    private boolean distinct(RangeMinimum minima, long first, long end, LongToIntFunction nodeAt, Occurrences out)
            throws IOException {
        met.clear();
        int size = 0;
        for (long from = first, to = end; ; ) {
            long at = from < to ? minima.minimum(from, to) : -1;
            int record = at < 0 ? -1 : records.getInt(nodeAt.applyAsInt(at));
            if (record >= 0 && met.add(record)) {
                if (!out.record(record)) {
                    return false;
                }
                if (size == pending.length) {
                    pending = Arrays.copyOf(pending, 2 * size);
                }
                pending[size++] = at + 1;
                pending[size++] = to;
                to = at;
            } else if (size == 0 || met.size() == recordCount) {
                return true;
            } else {
                to = pending[--size];
                from = pending[--size];
            }
        }
    }
}
