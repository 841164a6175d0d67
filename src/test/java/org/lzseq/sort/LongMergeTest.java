package org.lzseq.sort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lzseq.primitive.Cursors;
import org.lzseq.primitive.LongCursor;

/** Merging cursors. */
class LongMergeTest {
    @Test
    void aValueOfSeveralCursorsComesOnce() throws IOException {
        LongCursor merged = LongMerge.of(List.of(
                Cursors.of(2, 5, Long.MAX_VALUE), Cursors.of(), LongCursor.EMPTY, Cursors.of(0, 2), Cursors.of(3, 5)));
        assertArrayEquals(new long[] {0, 2, 3, 5, Long.MAX_VALUE}, Cursors.drain(merged));
        assertEquals(LongCursor.END, merged.next());
    }
}
