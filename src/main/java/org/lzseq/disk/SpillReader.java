package org.lzseq.disk;

import java.io.IOException;
import org.lzseq.primitive.LittleEndian;

/**
 * Reads a stretch of a {@link Spill} in order, through a buffer of its own. The caller must read the types that were
 * written, and no more: nothing marks them.
 */
public final class SpillReader {
    private static final int LONGEST_VALUE = 10;

    private final Spill spill;
    private final long end;
    private final byte[] buffer;
    private long fetched;
    private int at;
    private int limit;

    SpillReader(Spill spill, long from, long to, int bufferSize) {
        this.spill = spill;
        this.fetched = from;
        this.end = to;
        this.buffer = new byte[bufferSize + LONGEST_VALUE];
    }

    public boolean hasNext() {
        return at < limit || fetched < end;
    }

    public int readInt() throws IOException {
        require(Integer.BYTES);
        at += Integer.BYTES;
        return LittleEndian.getInt(buffer, at - Integer.BYTES);
    }

    public long readLong() throws IOException {
        require(Long.BYTES);
        at += Long.BYTES;
        return LittleEndian.getLong(buffer, at - Long.BYTES);
    }

    public long readVarint() throws IOException {
        require(LONGEST_VALUE);
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = buffer[at++];
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Fills the block as far as values are left, and returns how many it read. */
    public int readInts(int[] block) throws IOException {
        int count = 0;
        while (count < block.length && hasNext()) {
            require(Integer.BYTES);
            int more = Math.min(block.length - count, (limit - at) / Integer.BYTES);
            LittleEndian.ints(buffer, at, more).get(block, count, more);
            at += more * Integer.BYTES;
            count += more;
        }
        return count;
    }

    /** Reads up to {@code length} bytes, fewer only at the end, and returns how many. */
    public int read(byte[] into, int from, int length) throws IOException {
        int done = 0;
        while (done < length && hasNext()) {
            require(1);
            int count = Math.min(length - done, limit - at);
            System.arraycopy(buffer, at, into, from + done, count);
            at += count;
            done += count;
        }
        return done;
    }

    private void require(int bytes) throws IOException {
        if (limit - at < bytes && fetched < end) {
            refill();
        }
    }

    private void refill() throws IOException {
        int kept = limit - at;
        System.arraycopy(buffer, at, buffer, 0, kept);
        int count = (int) Math.min(buffer.length - kept, end - fetched);
        spill.get(fetched, buffer, kept, count);
        fetched += count;
        at = 0;
        limit = kept + count;
    }
}
