package org.lzseq.primitive;

import java.io.IOException;
import java.util.stream.LongStream;

/** Turns arrays into cursors and back. */
public final class Cursors {
    private Cursors() {}

    public static LongCursor of(long... values) {
        int[] at = {0};
        return () -> at[0] < values.length ? values[at[0]++] : LongCursor.END;
    }

    public static long[] drain(LongCursor cursor) throws IOException {
        LongStream.Builder values = LongStream.builder();
        for (long value = cursor.next(); value != LongCursor.END; value = cursor.next()) {
            values.add(value);
        }
        return values.build().toArray();
    }
}
