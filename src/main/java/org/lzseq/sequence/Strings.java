package org.lzseq.sequence;

import java.io.IOException;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.failure.Failures;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.store.Bytes;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.PackedArray;

/**
 * A stored list of byte strings, such as headers or file names. They lie back to back, and string i runs from entry i
 * to entry i + 1 of section {@code .offsets}.
 */
public final class Strings {
    /** The longest header that an index takes. */
    public static final int LONGEST = 1 << 22;

    private final Bytes bytes;
    private final PackedArray offsets;

    Strings(Sections sections, String name) {
        bytes = sections.get(name).bytes();
        offsets = new PackedArray(sections, name + ".offsets");
    }

    public int count() {
        return (int) offsets.size() - 1;
    }

    private int length(int index) {
        long length = offsets.get(index + 1L) - offsets.get(index);
        if (length < 0 || length > LONGEST) {
            throw Failures.damaged("a name has an impossible length");
        }
        return (int) length;
    }

    /** Copies a string's first word, eight bytes at a time, and returns its length, or -1 if it may not fit. */
    public int copyWord(int index, byte[] into) {
        long from = offsets.get(index);
        int length = length(index);
        for (int at = 0; at + Long.BYTES <= into.length; at += Long.BYTES) {
            long eight = bytes.getLong(from + at);
            LittleEndian.putLong(into, at, eight);
            // Sets the top bit of the first byte that is a space or a control character (below 0x21).
            long blanks = (eight - 0x2121212121212121L) & ~eight & 0x8080808080808080L;
            if (blanks != 0 || at + Long.BYTES >= length) {
                return Math.min(length, at + Long.numberOfTrailingZeros(blanks) / Byte.SIZE);
            }
        }
        return -1;
    }

    long offset(int index) {
        return offsets.get(index);
    }

    /** Loads the starts of some strings into the cache. */
    void warm(int[] indexes, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            long start = offset(indexes[i]);
            sum += bytes.getLong(start);
        }
        Bytes.keep(sum);
    }

    public byte[] get(int index) {
        byte[] string = new byte[length(index)];
        bytes.get(offsets.get(index), string, 0, string.length);
        return string;
    }

    /** Collects strings on disk. */
    static final class Writer {
        private final Spill bytes;
        private final LongColumn offsets;

        Writer(Scratch scratch) {
            bytes = scratch.newSpill();
            offsets = new LongColumn(scratch);
        }

        void add(byte[] string, int length) throws IOException {
            offsets.add(bytes.position());
            bytes.write(string, 0, length);
        }

        void finish(IndexFileWriter file, String name) throws IOException {
            try (bytes;
                    offsets) {
                offsets.add(bytes.position());
                file.copy(bytes);
                file.endSection(name);
                PackedArray.write(file, name + ".offsets", offsets);
            }
        }
    }
}
