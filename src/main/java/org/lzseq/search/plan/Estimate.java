package org.lzseq.search.plan;

import java.util.List;

/**
 * What each way to find one pattern would cost, in nanoseconds, on all its strands. Patterns that are alike may share an
 * instance, which makes planning for millions of them quick.
 *
 * @param walk the cost of following it through the tries, or {@link #NEVER}
 * @param pieces the cost of finding exact pieces and verifying around them, or {@link #NEVER}
 * @param fm the cost of finding its rows in the FM-index, without locating them, or {@link #NEVER}
 * @param hits about how many hits it has
 * @param offers the ways to scan for it, of which there is at least one
 */
public record Estimate(double walk, double pieces, double fm, double hits, List<Offer> offers) {
    /** The cost of a strategy that does not apply. */
    public static final double NEVER = Double.POSITIVE_INFINITY;

    /** What a pattern would add to a pass: nanoseconds once, nanoseconds for each symbol of text, entries, and memory. */
    public record Offer(Pass pass, double setup, double perSymbol, double entries, double bytes) {
        double cost(double length) {
            return setup + perSymbol * length;
        }
    }

    /** Returns the estimate of a pattern that the index cannot help with. */
    public static Estimate ofScan(List<Offer> offers) {
        return new Estimate(NEVER, NEVER, NEVER, 0, offers);
    }

    /** Returns the memory of the offer that a large batch would take: the cheapest, once its pass is paid for. */
    double bytes(double length) {
        Offer best = offers.get(0);
        for (Offer offer : offers) {
            best = offer.cost(length) < best.cost(length) ? offer : best;
        }
        return best.bytes();
    }
}
