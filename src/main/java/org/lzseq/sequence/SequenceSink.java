package org.lzseq.sequence;

import java.io.IOException;

/**
 * Takes records from a reader piece by piece, so that none has to fit in memory: {@code begin}, any number of {@code
 * residues}, then {@code end}. Arrays are valid only during the call.
 */
public interface SequenceSink {
    /** Starts a record. The header has no leading {@code >} or blank, no line end, and is not empty. */
    void begin(byte[] header, int length) throws IOException;

    /** Appends ASCII residues in their own case: letters, {@code *}, {@code -} and {@code .}. */
    void residues(byte[] letters, int from, int to) throws IOException;

    void end() throws IOException;
}
