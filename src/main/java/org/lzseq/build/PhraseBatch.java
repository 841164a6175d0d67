package org.lzseq.build;

import org.lzseq.sequence.Symbols;

/**
 * A stretch of the text and the phrases that it has been cut into, passed from the {@link Parser} to the {@link
 * BatchSorter}. Symbols between the last bound and {@code filled} are not yet cut, and start the next batch.
 */
final class PhraseBatch {
    final byte[] text;

    /** Phrase i lies between entries i and i + 1. */
    final int[] bounds;

    int filled;
    int count;
    int firstId;

    PhraseBatch(int symbols, int phrases) {
        text = new byte[symbols + 1];
        bounds = new int[phrases + 1];
    }

    boolean endsRecord(int phrase) {
        return text[bounds[phrase + 1] - 1] == Symbols.END;
    }
}
