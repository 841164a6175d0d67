package org.lzseq.search;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.LongCursor;

/** Cursors one after another, each of which is made only when the one before has ended. */
final class Sequel implements LongCursor {
    /** Gives the next cursor, or null after the last. */
    @FunctionalInterface
    interface Source {
        @Nullable
        LongCursor next() throws IOException;
    }

    private final Source source;
    private @Nullable LongCursor current = EMPTY;

    Sequel(Source source) {
        this.source = source;
    }

    @Override
    public long next() throws IOException {
        for (; current != null; current = source.next()) {
            long key = current.next();
            if (key != END) {
                return key;
            }
        }
        return END;
    }
}
