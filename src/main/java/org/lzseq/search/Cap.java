package org.lzseq.search;

import java.io.IOException;
import org.lzseq.primitive.LongCursor;

/** The most rows that each pattern may give. Whatever stops early asks here, and {@link #apply} has the last word. */
record Cap(long most) {
    static final Cap NONE = new Cap(Long.MAX_VALUE);

    boolean isReachedBy(long rows) {
        return rows >= most;
    }

    Cap atMost(long rows) {
        return new Cap(Math.min(most, rows));
    }

    /** Keeps the first keys of each pattern, from a cursor that is in pattern order. */
    LongCursor apply(LongCursor sorted, HitKeys keys) {
        return equals(NONE)
                ? sorted
                : new LongCursor() {
                    private int pattern = -1;
                    private long given;

                    @Override
                    public long next() throws IOException {
                        long key = sorted.next();
                        while (key != END && keys.pattern(key) == pattern && isReachedBy(given)) {
                            key = sorted.next();
                        }
                        given = keys.pattern(key) == pattern ? given + 1 : 1;
                        pattern = keys.pattern(key);
                        return key;
                    }
                };
    }
}
