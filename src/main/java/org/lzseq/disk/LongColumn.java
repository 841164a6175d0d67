package org.lzseq.disk;

import java.io.Closeable;
import java.io.IOException;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.LongSeries;

/**
 * A list of non-negative longs on disk, for structures that need the count or the maximum before they can be written.
 * Each value is stored as its difference from the one before, so close values take a byte or two.
 */
public final class LongColumn implements LongSeries, Closeable {
    private final Spill spill;
    private long size;
    private long last;
    private long max;

    public LongColumn(Scratch scratch) {
        spill = scratch.newSpill();
    }

    /** Appends a value. */
    public void add(long value) throws IOException {
        long gap = value - last;
        // Zigzag coding keeps small negative gaps short: 0, -1, 1, -2 become 0, 1, 2, 3.
        spill.writeVarint(gap << 1 ^ gap >> 63);
        last = value;
        max = Math.max(max, value);
        size++;
    }

    @Override
    public long size() {
        return size;
    }

    public long max() {
        return max;
    }

    @Override
    public LongCursor read() {
        SpillReader in = spill.read();
        return new LongCursor() {
            private long value;

            @Override
            public long next() throws IOException {
                if (!in.hasNext()) {
                    return END;
                }
                long zigzag = in.readVarint();
                // Undoes the zigzag: an even z gives z / 2, and an odd one -(z + 1) / 2.
                value += zigzag >>> 1 ^ -(zigzag & 1);
                return value;
            }
        };
    }

    @Override
    public void close() throws IOException {
        spill.close();
    }
}
