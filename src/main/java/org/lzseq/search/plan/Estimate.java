package org.lzseq.search.plan;

import java.util.List;

/**
 * What each way to find one pattern would cost, in nanoseconds, on all its strands. Patterns that are alike may share an
 * instance, which makes planning for millions of them quick.
 *
 * @param walk the cost of following it through the tries, or {@link #NEVER}
 * @param pieces the cost of finding exact pieces and verifying around them, or {@link #NEVER}
 * @param hits about how many hits it has
 * @param offers the ways to scan for it, of which there is at least one
 * @param bytes about how much memory it takes in a scan
 */
public record Estimate(double walk, double pieces, double hits, List<Offer> offers, double bytes) {
    /** The cost of a strategy that does not apply. */
    public static final double NEVER = Double.POSITIVE_INFINITY;

    /** What a pattern would add to a pass: once, and for each symbol of text. */
    public record Offer(Pass pass, double setup, double perSymbol) {
        double cost(double length) {
            return setup + perSymbol * length;
        }
    }
}
