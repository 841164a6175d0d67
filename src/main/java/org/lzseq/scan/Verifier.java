package org.lzseq.scan;

import java.io.IOException;

/** Decides the candidates for one strand of one pattern, by reading the text there. One thread uses an instance. */
public interface Verifier {
    /** How many symbols before the first start a verifier may read. */
    int LEAD = 1;

    /** Returns how many symbols it may read from the last start on. */
    int reach();

    /** Reports the hits that start from one index up to and including another. */
    void verify(byte[] text, int firstStart, int lastStart, HitSink out) throws IOException;
}
