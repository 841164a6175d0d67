package org.lzseq.search;

import org.lzseq.index.CorpusReader;

/** What a search keeps of its hits: a kind of {@link Collector}, and how much of it each pattern may give. */
interface Goal {
    /** Returns a collector for one task, which hands its keys, if it makes any, to a sink. */
    Collector collector(Job job, CorpusReader reader, Collector.Keys out);

    Cap cap();

    /** Tells whether hits need no positions. */
    default boolean onlyCounts() {
        return false;
    }

    /** Returns the most occurrences that a walk has to visit. */
    default long mostVisited() {
        return cap().most();
    }
}
