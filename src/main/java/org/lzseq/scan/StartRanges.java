package org.lzseq.scan;

import java.io.IOException;

/** Joins ascending ranges of starts where they touch, so that a verifier sees each start once and many at a time. */
final class StartRanges {
    private final TextBlock block;
    private final Verifier verifier;
    private final HitSink out;
    private int first;
    private int last = -1;

    StartRanges(TextBlock block, Verifier verifier, HitSink out) {
        this.block = block;
        this.verifier = verifier;
        this.out = out;
    }

    /** Takes the starts from one up to and including another. */
    void add(int from, int to) throws IOException {
        if (from > last + 1) {
            flush();
            first = from;
        }
        last = Math.max(last, to);
    }

    /** Verifies what is waiting. */
    void flush() throws IOException {
        verifier.verify(block, first, last, out);
        first = last + 1;
    }
}
