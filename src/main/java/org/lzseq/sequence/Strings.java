package org.lzseq.sequence;

import java.io.IOException;
import org.lzseq.store.Bytes;
import org.lzseq.store.Failures;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.LongColumn;
import org.lzseq.store.Scratch;
import org.lzseq.store.Sections;
import org.lzseq.store.Spill;
import org.lzseq.succinct.PackedArray;

/** Byte strings back to back, with their starts, and the end of the last, in section {@code .offsets}. */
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

    /** Copies as much of a string as fits, and returns its whole length. */
    public int copy(int index, byte[] into) {
        int length = length(index);
        bytes.get(offsets.get(index), into, 0, Math.min(length, into.length));
        return length;
    }

    public long firstBytes(int index) {
        return bytes.getLong(offsets.get(index));
    }

    public byte[] get(int index) {
        byte[] string = new byte[length(index)];
        copy(index, string);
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
