package org.lzseq.scan;

import java.io.IOException;

/** Decides the candidates for one strand of one pattern, by reading the text there. One thread uses an instance. */
public interface Verifier {
    /** Returns how many symbols before the first start it may read: at most {@link TextBlock#FIRST}. */
    default int lead() {
        return 1;
    }

    /** Returns how many symbols it may read from the last start on. */
    int reach();

    /** Reports the hits that start from one index up to and including another. */
    void verify(byte[] text, int firstStart, int lastStart, HitSink out) throws IOException;

    /** Forgets what it has learnt about the text. Call this whenever the array's content has changed. */
    default void reset(Surroundings surroundings) {}

    /** Verifies those of some starts that a block wants. */
    default void verify(TextBlock block, int firstStart, int lastStart, HitSink out) throws IOException {
        int first = Math.max(firstStart, TextBlock.FIRST);
        int last = Math.min(lastStart, block.end() - 1);
        if (first <= last) {
            verify(block.symbols(first - lead(), last + reach()), first, last, out);
        }
    }
}
