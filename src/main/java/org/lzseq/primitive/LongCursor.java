package org.lzseq.primitive;

import java.io.IOException;

/** An iterator over unboxed longs that may come from disk. Values are never negative, so -1 can mark the end. */
@FunctionalInterface
public interface LongCursor {
    long END = -1;
    LongCursor EMPTY = () -> END;

    /** Returns the next value, or {@link #END} from then on. */
    long next() throws IOException;
}
