package org.lzseq.index;

import java.io.IOException;

/**
 * Candidates for occurrences that cross a phrase boundary, which a walk puts by and has decided many at a time. Each has
 * a split, the length of the pattern before its first boundary.
 */
interface Crossings {
    /** The first node of a candidate that has only come up to its split. */
    int NOT_YET = -1;

    void clear();

    int size();

    /**
     * Adds a candidate that may be right up to the end of a phrase.
     *
     * @param firstNode the phrase after the split
     * @param rank the phrase up to whose end it has come
     * @param details as {@link States} packs them
     */
    void add(int firstNode, int rank, long details);

    /** Takes every candidate at least one step on, and reports those that prove right. Returns false if told to stop. */
    boolean advance(SymbolPattern pattern, Budget budget, Occurrences out) throws IOException;
}
