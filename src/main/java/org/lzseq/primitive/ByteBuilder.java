package org.lzseq.primitive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * A growable array of bytes, in which output rows are written without making strings. Only the first {@link #size}
 * bytes of the array mean anything.
 */
public final class ByteBuilder {
    public static final int LONGEST_NUMBER = 24;

    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = 0x3030303030303030L;

    private byte[] bytes = new byte[256];
    private int size;

    /** Returns the current array, which the next addition may replace. */
    public byte[] array() {
        return bytes;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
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
        int at = extend(LONGEST_NUMBER);
        size = putNumber(bytes, at, value);
        return this;
    }

    /** Writes a number where there is room for {@link #LONGEST_NUMBER} bytes, and returns its end. */
    public static int putNumber(byte[] into, int at, long value) {
        if (value >= EIGHT_DIGITS) {
            int end = putNumber(into, at, value / EIGHT_DIGITS);
            LittleEndian.putLong(into, end, digits((int) (value % EIGHT_DIGITS)) | ZEROS);
            return end + Long.BYTES;
        }
        long digits = digits((int) value);
        // Leading zeros are the low bytes that are 0. Bit 56 stops the count at seven, so that 0 prints as "0". An OR
        // with ZEROS adds '0' to each digit.
        int leadingZeros = Long.numberOfTrailingZeros(digits | 1L << 56) >>> 3;
        LittleEndian.putLong(into, at, (digits | ZEROS) >>> (8 * leadingZeros));
        return at + Long.BYTES - leadingZeros;
    }

    /**
     * Spreads eight decimal digits over eight bytes, first digit lowest. Each step halves every group of digits at
     * once: 12345678, then 1234 5678, then 12 34 56 78, then single digits.
     */
    private static long digits(int value) {
        long fours = value / 10_000 | (long) (value % 10_000) << 32;
        // x * 10486 >>> 20 is x / 100 for x below 10000, and x * 103 >>> 10 is x / 10 for x below 100.
        long hundreds = ((fours * 10_486) >>> 20) & 0x7f0000007fL;
        long twos = hundreds | (fours - 100 * hundreds) << 16;
        long tens = ((twos * 103) >>> 10) & 0x000f000f000f000fL;
        return tens | (twos - 10 * tens) << 8;
    }

    /** Writes the bytes out and starts again. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }
}
