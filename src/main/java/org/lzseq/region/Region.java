package org.lzseq.region;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a record, 0-based and half-open, with the header it is written under. In a circular record it may reach
 * past either end.
 *
 * @param label what stands for the record's name in the header, if anything does
 * @param described whether the rest of the record's header follows
 * @param blocks the parts that are written, in ascending order, if not the whole stretch
 */
public record Region(
        int record,
        long start,
        long end,
        boolean minus,
        @Nullable String label,
        boolean described,
        List<Block> blocks) {
    /** One part of a region, such as an exon. */
    public record Block(long start, long end) {}

    /** Gives regions one by one, and then null. */
    @FunctionalInterface
    public interface Cursor {
        @Nullable
        Region next() throws IOException;
    }

    /** Returns what is written: its blocks, or else all of it. */
    public List<Block> parts() {
        return blocks.isEmpty() ? List.of(new Block(start, end)) : blocks;
    }
}
