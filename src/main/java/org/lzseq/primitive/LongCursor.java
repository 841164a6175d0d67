package org.lzseq.primitive;

import java.io.IOException;

/** Non-negative values, one after another. */
@FunctionalInterface
public interface LongCursor {
    long END = -1;
    LongCursor EMPTY = () -> END;

    /** Returns the next value, or {@link #END} from then on. */
    long next() throws IOException;
}
