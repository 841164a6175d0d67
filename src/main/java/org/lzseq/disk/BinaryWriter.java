package org.lzseq.disk;

import java.io.IOException;
import org.lzseq.primitive.LittleEndian;

/**
 * Buffered little-endian writing; a subclass says where the bytes go. The first {@code drained} bytes have been passed
 * on, and the rest are in the buffer. A varint is seven bits a byte, low bits first, with the top bit set if more
 * follow.
 */
public abstract class BinaryWriter {
    public static final int USUAL_BUFFER = 1 << 16;

    final byte[] buffer;
    int filled;
    protected long drained;

    protected BinaryWriter(int bufferSize) {
        buffer = new byte[bufferSize];
    }

    protected abstract void drain(byte[] bytes, int length) throws IOException;

    public final long position() {
        return drained + filled;
    }

    public final void writeByte(int value) throws IOException {
        reserve(1);
        buffer[filled++] = (byte) value;
    }

    public final void writeInt(int value) throws IOException {
        reserve(Integer.BYTES);
        LittleEndian.putInt(buffer, filled, value);
        filled += Integer.BYTES;
    }

    /** Writes a block that is no larger than the buffer. */
    public final void writeInts(int[] block, int count) throws IOException {
        reserve(count * Integer.BYTES);
        LittleEndian.ints(buffer, filled, count).put(block, 0, count);
        filled += count * Integer.BYTES;
    }

    public final void writeLong(long value) throws IOException {
        reserve(Long.BYTES);
        LittleEndian.putLong(buffer, filled, value);
        filled += Long.BYTES;
    }

    public final void writeVarint(long value) throws IOException {
        reserve(10);
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            buffer[filled++] = (byte) (rest | 0x80);
        }
        buffer[filled++] = (byte) rest;
    }

    public final void write(byte[] bytes, int from, int to) throws IOException {
        for (int at = from; at < to; ) {
            reserve(1);
            int count = Math.min(to - at, buffer.length - filled);
            System.arraycopy(bytes, at, buffer, filled, count);
            filled += count;
            at += count;
        }
    }

    public final void flush() throws IOException {
        drain(buffer, filled);
        drained += filled;
        filled = 0;
    }

    private void reserve(int bytes) throws IOException {
        if (filled > buffer.length - bytes) {
            flush();
        }
    }
}
