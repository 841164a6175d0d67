package org.lzseq.index;

import java.io.IOException;

/** Takes what a {@link Walk} finds. A method returns false to end the search. */
public interface Occurrences {
    /** How many phrases an occurrence touches: the three types of the LZ-index. */
    enum Span {
        ONE_PHRASE,
        TWO_PHRASES,
        MORE_PHRASES
    }

    /** Takes one occurrence for each node of a range, at an offset from the start of that node's phrase. */
    boolean phrases(Span span, int fromNode, int toNode, int offset, int mismatches) throws IOException;

    /** Passes on any occurrences held in a batch. A walk calls this at its end, unless it was told to stop. */
    default boolean flush() throws IOException {
        return true;
    }

    /** Takes a record, counted from the part's first, that holds an occurrence. It may come more than once. */
    default boolean record(int record) throws IOException {
        throw new UnsupportedOperationException("records were not asked for");
    }
}
