package org.lzseq.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The mapped bytes of one section, little-endian, addressed by {@code long}. One mapping holds under 2 GiB, so a large
 * section is several chunks that overlap by 8 bytes: no read straddles two. The first reaches as far as a mapping can.
 * A read outside the section throws.
 */
public final class Bytes {
    private static final int[] KEPT = new int[1];

    private final ByteBuffer first;
    private final ByteBuffer[] chunks;
    private final int chunkBits;
    private final long chunkSize;

    Bytes(ByteBuffer[] chunks, int chunkBits) {
        for (ByteBuffer chunk : chunks) {
            chunk.order(ByteOrder.LITTLE_ENDIAN);
        }
        this.first = chunks[0];
        this.chunks = chunks;
        this.chunkBits = chunkBits;
        this.chunkSize = 1L << chunkBits;
    }

    public long getLong(long offset) {
        return offset < chunkSize ? first.getLong((int) offset) : chunk(offset).getLong(within(offset));
    }

    /** Returns at least 57 bits, starting at a bit offset. */
    public long getBits(long bit) {
        return getLong(bit >>> 3) >>> (bit & 7);
    }

    /** Prefetches: reads a word {@code ahead} bytes past each offset, so that later reads find it in the cache. */
    public void warm(long[] offsets, int count, int ahead) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += getLong(offsets[i] + ahead);
        }
        keep(sum);
    }

    /**
     * Uses a value, so that the compiler cannot drop the reads that made it. Java has no prefetch instruction; summing
     * some reads and passing the sum here stands in for one.
     */
    public static void keep(long value) {
        if (value == Long.MIN_VALUE) {
            KEPT[0]++;
        }
    }

    public void get(long offset, byte[] into, int at, int length) {
        for (int done = 0; done < length; ) {
            int start = within(offset + done);
            int count = (int) Math.min(length - done, chunkSize - start);
            chunk(offset + done).get(start, into, at + done, count);
            done += count;
        }
    }

    private ByteBuffer chunk(long offset) {
        return chunks[(int) (offset >>> chunkBits)];
    }

    private int within(long offset) {
        return (int) (offset & (chunkSize - 1));
    }

    /** Returns a section of under 2 GiB, for absolute reads only. They take fewer instructions than {@link #getLong}. */
    public ByteBuffer whole() {
        return first;
    }

    /** Copies whole words to the start of an array. The offset is a multiple of eight. */
    public void getLongs(long offset, long[] into, int count) {
        for (int done = 0; done < count; ) {
            long at = offset + (long) Long.BYTES * done;
            int piece = (int) Math.min(count - done, (chunkSize - within(at)) / Long.BYTES);
            chunk(at)
                    .slice(within(at), piece * Long.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asLongBuffer()
                    .get(into, done, piece);
            done += piece;
        }
    }
}
