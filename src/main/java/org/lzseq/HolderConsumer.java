package org.lzseq;

import java.io.IOException;

/** Takes the rows of a listing. */
@FunctionalInterface
public interface HolderConsumer {
    /**
     * Takes one record or file that holds a pattern.
     *
     * @param motif the pattern's place in {@link Query#motifs}
     * @param holder the number of a record or, with {@link Query#byFile}, of a file
     * @param count its hits, or 0 where they were not counted
     */
    void accept(int motif, int holder, long count) throws IOException;
}
