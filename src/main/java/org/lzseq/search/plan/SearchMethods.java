package org.lzseq.search.plan;

import org.lzseq.pattern.PatternBatch;

/** How one kind of pattern is found: in ways that have prices, of which the planner chooses, or as a chain. */
public sealed interface SearchMethods permits PricedMethods, ChainMethods {
    PatternBatch patterns();
}
