package org.lzseq.build;

import org.lzseq.sequence.Symbols;

/**
 * Phrases and their symbols, passed from the {@link Lanes} to the {@link BatchSorter}. They are in text order.
 */
final class PhraseBatch {
    final byte[] text;

    /** Phrase i lies between entries i and i + 1. */
    final int[] bounds;

    /** The lanes that it has phrases of, in order, and how many it has of each. */
    final int[] lanes = new int[Lanes.MOST];

    int turns;

    /** By lane: what to add to the index of a phrase here to get its number within the lane. */
    final int[] firstInLane = new int[Lanes.MOST];

    int count;

    PhraseBatch(int symbols, int phrases) {
        text = new byte[symbols + 1];
        bounds = new int[phrases + 1];
    }

    int lane(int phrase) {
        return lanes[phrase / turns];
    }

    boolean endsRecord(int phrase) {
        return text[bounds[phrase + 1] - 1] == Symbols.END;
    }
}
