package org.lzseq.scan;

import java.io.IOException;
import org.lzseq.pattern.Segment;

/** Verifies each start of one target at most once, though the ascending places that suggest them overlap. */
final class Candidates {
    private final Verifier verifier;
    private final int lastStart;
    private int untried = 1;

    Candidates(Verifier verifier, int lastStart) {
        this.verifier = verifier;
        this.lastStart = lastStart;
    }

    /** Verifies the starts that a segment at an index allows. */
    void verifyAround(Segment segment, byte[] text, int at, HitSink out) throws IOException {
        int last = Math.min(lastStart, at - segment.minOffset());
        verifier.verify(text, Math.max(untried, at - segment.maxOffset()), last, out);
        untried = Math.max(untried, last + 1);
    }
}
