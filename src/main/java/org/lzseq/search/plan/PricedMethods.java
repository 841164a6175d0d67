package org.lzseq.search.plan;

import java.io.IOException;
import java.util.List;
import org.lzseq.index.fm.Needles;

/**
 * The ways in which one kind of pattern can be found, and their prices. It chooses nothing: that is for the {@link
 * Planner}. A kind that the index cannot help with only makes offers to scan.
 */
public non-sealed interface PricedMethods extends SearchMethods {
    /** Is called from one thread. */
    Estimate estimate(int pattern) throws IOException;

    /** Returns a look-up for each strand, by a strategy that the estimate gave a price for. Any thread may call it. */
    default List<Lookup> lookups(int pattern, Strategy strategy) throws IOException {
        throw new UnsupportedOperationException("these patterns are only scanned for");
    }

    /**
     * Adds a needle for each strand, if the FM-index's rows for those are the pattern's hits and no look-ups need be made
     * for it. Otherwise it returns false. Any thread may call it.
     */
    default boolean addWhole(int pattern, Needles needles, int mostSteps) throws IOException {
        return false;
    }
}
