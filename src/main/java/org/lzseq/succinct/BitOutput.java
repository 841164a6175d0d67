package org.lzseq.succinct;

import java.io.IOException;
import org.lzseq.disk.BinaryWriter;

/** Packs bit fields into little-endian words, lowest bit first. The last word waits until {@link #finish}. */
public final class BitOutput {
    private final BinaryWriter out;
    private long word;
    private long position;

    public BitOutput(BinaryWriter out) {
        this.out = out;
    }

    /** Appends a value that fits in {@code width} bits, at most 63. */
    public void write(long value, int width) throws IOException {
        int used = (int) position & 63;
        word |= value << used;
        position += width;
        if (used + width >= Long.SIZE) {
            out.writeLong(word);
            // The bits that did not fit start the next word.
            word = value >>> (Long.SIZE - used);
        }
    }

    /** Appends that many zeros, then a one. */
    public void writeUnary(int zeros) throws IOException {
        int left = zeros;
        for (; left >= 32; left -= 32) {
            write(0, 32);
        }
        write(1L << left, left + 1);
    }

    public long position() {
        return position;
    }

    public void finish() throws IOException {
        out.writeLong(word);
    }
}
