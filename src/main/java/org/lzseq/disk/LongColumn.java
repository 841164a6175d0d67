package org.lzseq.disk;

import java.io.Closeable;
import java.io.IOException;
import org.lzseq.primitive.LongCursor;

/** Non-negative values kept on disk as varints, for structures that need their count or maximum before writing. */
public final class LongColumn implements Closeable {
    private final Spill spill;
    private long size;
    private long last;
    private long max;

    public LongColumn(Scratch scratch) {
        spill = scratch.newSpill();
    }

    /** Stores the zigzag-coded difference to the value before, which is short for positions. */
    public void add(long value) throws IOException {
        long gap = value - last;
        spill.writeVarint(gap << 1 ^ gap >> 63);
        last = value;
        max = Math.max(max, value);
        size++;
    }

    public long size() {
        return size;
    }

    public long max() {
        return max;
    }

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
