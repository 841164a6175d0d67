package org.lzseq.scan;

import java.io.IOException;

/**
 * Finds one pattern whose hits form a chain along a strand: the search for each begins where the one before ended. No
 * stretch can then be searched for certain on its own. But a search that begins anywhere soon falls in with the true chain,
 * so stretches can still be guessed on all threads, and one thread mends the seams. One thread uses an instance.
 */
public interface ChainMatcher {
    /** Takes a hit by its places. Over a circular origin, the end is past the record's. */
    @FunctionalInterface
    interface Links {
        void hit(long start, long end) throws IOException;
    }

    /**
     * Follows the chain from a place on, through the hits that start before another.
     *
     * @param guessing whether to stop at the first start that the text before {@code to} cannot decide
     * @return the place from which the chain goes on
     */
    long follow(long from, long to, boolean guessing, Links out) throws IOException;

    /** Hears of a hit of the true chain, whoever found it. */
    void passed(long start);
}
