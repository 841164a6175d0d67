package org.lzseq.region;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a record, 0-based and half-open, with the header it is written under. In a circular record it may reach
 * past either end. Without a label, the record's own header serves.
 */
public record Region(
        int record,
        long start,
        long end,
        boolean minus,
        @Nullable String label) {
    /** Gives regions one by one, and then null. */
    @FunctionalInterface
    public interface Cursor {
        @Nullable
        Region next() throws IOException;
    }
}
