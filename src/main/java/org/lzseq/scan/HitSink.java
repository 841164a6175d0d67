package org.lzseq.scan;

import java.io.IOException;

/** Takes the hits that a matcher or a verifier finds. */
@FunctionalInterface
public interface HitSink {
    /** The start is an index into the text that was given; strand 1 is minus. */
    void hit(int pattern, int strand, int start, int length, int errors) throws IOException;
}
