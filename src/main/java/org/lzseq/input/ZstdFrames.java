package org.lzseq.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Passes zstd data (RFC 8878) on unchanged, and notes the largest window that its frames ask for, which the decoder
 * does not tell. It hops from header to header, and leaves it to the decoder to find faults.
 */
final class ZstdFrames extends FilterInputStream {
    private static final long MAGIC = 0xfd2fb528L;

    /** The lowest four bits may be any. */
    private static final long SKIPPABLE_MAGIC = 0x184d2a50L;

    private static final int SINGLE_SEGMENT = 0x20;
    private static final int HAS_CHECKSUM = 4;
    private static final int REPEATED_BYTE_BLOCK = 1;

    /** The little-endian numbers that are read. */
    private enum Field {
        MAGIC,
        SKIPPABLE_SIZE,
        DESCRIPTOR,
        WINDOW,
        CONTENT_SIZE,
        BLOCK_HEADER
    }

    /** Next come {@code gap} bytes of no interest, and then a field of {@code width} bytes, of which some are filled. */
    private long gap;

    private Field field = Field.MAGIC;
    private int width = 4;
    private int filled;
    private long value;
    private int descriptor;
    private long window;
    private long largestWindow;

    ZstdFrames(InputStream in) {
        super(in);
    }

    /** Returns the most bytes that a frame so far may refer back to. */
    long largestWindow() {
        return largestWindow;
    }

    /** The decoder calls no other method to read. */
    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int count = in.read(into, from, length);
        for (int at = 0; at < count; ) {
            int skipped = (int) Math.min(gap, count - at);
            gap -= skipped;
            at += skipped;
            if (at < count) {
                value |= (into[from + at++] & 0xffL) << (Byte.SIZE * filled++);
                if (filled == width) {
                    endField();
                }
            }
        }
        return count;
    }

    private void endField() {
        switch (field) {
            case MAGIC -> {
                if (value >>> 4 == SKIPPABLE_MAGIC >>> 4) {
                    expect(0, Field.SKIPPABLE_SIZE, 4);
                } else {
                    expect(value == MAGIC ? 0 : Long.MAX_VALUE, Field.DESCRIPTOR, 1);
                }
            }
            case SKIPPABLE_SIZE -> expect(value, Field.MAGIC, 4);
            case DESCRIPTOR -> {
                descriptor = (int) value;
                if ((descriptor & SINGLE_SEGMENT) == 0) {
                    expect(0, Field.WINDOW, 1);
                } else {
                    window = Long.MAX_VALUE;
                    expect(dictionaryIdBytes(), Field.CONTENT_SIZE, 1 << (descriptor >> 6));
                }
            }
            case WINDOW -> {
                // Five bits give a power of two, from 1 KiB, and three add eighths of it.
                window = (8 + (value & 7)) << (7 + (value >> 3));
                if (descriptor >> 6 == 0) {
                    beginBlocks(dictionaryIdBytes());
                } else {
                    expect(dictionaryIdBytes(), Field.CONTENT_SIZE, 1 << (descriptor >> 6));
                }
            }
            case CONTENT_SIZE -> {
                // A size of two bytes counts from 256.
                window = Math.min(window, width == 2 ? value + 256 : value);
                beginBlocks(0);
            }
            case BLOCK_HEADER -> {
                // From the lowest bit: whether the block is the last, two bits of type, and the size.
                long stored = (value >> 1 & 3) == REPEATED_BYTE_BLOCK ? 1 : value >> 3;
                if ((value & 1) == 0) {
                    expect(stored, Field.BLOCK_HEADER, 3);
                } else {
                    expect(stored + ((descriptor & HAS_CHECKSUM) == 0 ? 0 : 4), Field.MAGIC, 4);
                }
            }
        }
    }

    /** Returns 0, 1, 2 or 4. */
    private int dictionaryIdBytes() {
        return (1 << (descriptor & 3)) >> 1;
    }

    private void beginBlocks(int after) {
        largestWindow = Math.max(largestWindow, window);
        expect(after, Field.BLOCK_HEADER, 3);
    }

    private void expect(long after, Field next, int bytes) {
        gap = after;
        field = next;
        width = bytes;
        filled = 0;
        value = 0;
    }
}
