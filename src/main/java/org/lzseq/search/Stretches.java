package org.lzseq.search;

import java.io.IOException;
import org.lzseq.index.CorpusReader;

/** What a scan reads, cut into numbered stretches that threads can take one each. */
interface Stretches {
    long count();

    /** Runs the matcher over one stretch. */
    void scan(long number, CorpusReader reader, Collector out) throws IOException;

    /**
     * Tells whether a stretch can be scanned now. One that needs shared text to be replaced must wait until no other is
     * being scanned; when that is so, {@code alone} is set, and this does the replacing and returns true.
     */
    default boolean prepare(long number, boolean alone) throws IOException {
        return true;
    }
}
