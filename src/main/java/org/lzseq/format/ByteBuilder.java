package org.lzseq.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.lzseq.sequence.Names;

/** A growable array of bytes, in which rows are written without making strings. */
public final class ByteBuilder {
    private static final byte[] PAIRS = new byte[200];

    static {
        for (int i = 0; i < 100; i++) {
            PAIRS[2 * i] = (byte) ('0' + i / 10);
            PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
        }
    }

    private byte[] bytes = new byte[256];
    private int size;

    /** Returns the current array, which the next addition may replace. */
    public byte[] array() {
        return bytes;
    }

    public int size() {
        return size;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    /** Adds bytes for the caller to fill, and returns where they start. */
    public int extend(int count) {
        if (count > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.addExact(size + size / 2, count));
        }
        size += count;
        return size - count;
    }

    public ByteBuilder add(int value) {
        int at = extend(1);
        bytes[at] = (byte) value;
        return this;
    }

    public ByteBuilder add(byte[] more, int from, int count) {
        int at = extend(count);
        System.arraycopy(more, from, bytes, at, count);
        return this;
    }

    public ByteBuilder add(byte[] more) {
        return add(more, 0, more.length);
    }

    public ByteBuilder add(String text) {
        return add(Names.encode(text));
    }

    /** Adds a number that is not negative, in decimal. */
    public ByteBuilder number(long value) {
        int digits = 1;
        for (long limit = 10; digits < 19 && value >= limit; limit *= 10) {
            digits++;
        }
        int at = extend(digits) + digits;
        long rest = value;
        for (; rest >= 10; rest /= 100) {
            int pair = 2 * (int) (rest % 100);
            bytes[--at] = PAIRS[pair + 1];
            bytes[--at] = PAIRS[pair];
        }
        if (digits % 2 == 1) {
            bytes[--at] = (byte) ('0' + rest);
        }
        return this;
    }

    /** Writes the bytes out and starts again. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }
}
