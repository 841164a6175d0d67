package org.lzseq.search.plan;

import java.io.IOException;
import java.util.List;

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
}
