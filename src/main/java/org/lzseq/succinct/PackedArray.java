package org.lzseq.succinct;

import java.io.IOException;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.primitive.LongCursor;
import org.lzseq.store.Bytes;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Section;
import org.lzseq.store.Sections;

/**
 * An array of n values in n w bits, where w is the width of the largest. The width is at most 57, so one unaligned word
 * holds any value. Parameters: count, width.
 */
public final class PackedArray implements Mapping {
    private static final int SAFE_BITS = 57;

    private final Bytes bytes;
    private final long size;
    private final int width;
    private final long mask;

    public PackedArray(Sections sections, String name) {
        Section section = sections.get(name);
        bytes = section.bytes();
        size = section.parameter(0);
        width = section.intParameter(1);
        mask = (1L << width) - 1;
    }

    /** Returns the bits needed for values up to {@code max}. */
    public static int width(long max) {
        return Long.SIZE - Long.numberOfLeadingZeros(max);
    }

    public static void write(IndexFileWriter file, String name, LongColumn values) throws IOException {
        Writer writer = new Writer(file, values.max());
        LongCursor in = values.read();
        for (long value = in.next(); value != LongCursor.END; value = in.next()) {
            writer.add(value);
        }
        writer.finish(name);
    }

    /** Writes a spill of four-byte values, none above {@code max}. */
    public static void write(IndexFileWriter file, String name, Spill ints, int max) throws IOException {
        Writer writer = new Writer(file, max);
        int[] block = new int[1 << 12];
        for (SpillReader in = ints.read(); in.hasNext(); ) {
            writer.addAll(block, in.readInts(block));
        }
        writer.finish(name);
    }

    public static void write(IndexFileWriter file, String name, int[] values, int max) throws IOException {
        Writer writer = new Writer(file, max);
        writer.addAll(values, values.length);
        writer.finish(name);
    }

    public long size() {
        return size;
    }

    public long get(long index) {
        return bytes.getBits(index * width) & mask;
    }

    public int getInt(long index) {
        return (int) get(index);
    }

    @Override
    public void apply(IntList values) {
        int[] array = values.array();
        for (int i = 0, count = values.size(); i < count; i++) {
            array[i] = getInt(array[i]);
        }
    }

    @Override
    public void applyToRange(int from, int to, IntList images) {
        int[] array = images.resize(to - from);
        long bit = (long) from * width;
        for (int i = 0; i < to - from; i++, bit += width) {
            array[i] = (int) (bytes.getBits(bit) & mask);
        }
    }

    /** Takes two values from each read where both fit in it. */
    @Override
    public void filter(int from, int to, int low, int high, IntList pairs) {
        int[] kept = pairs.resize(2 * (to - from) + 2);
        int size = 0;
        int step = 2 * width <= SAFE_BITS ? 2 : 1;
        long span = (long) high - low;
        long bit = (long) from * width;
        for (int at = from; at < to; at += step, bit += (long) step * width) {
            long word = bytes.getBits(bit);
            long first = (word & mask) - low;
            long second = (word >>> width & mask) - low;
            // (x - span) & ~x is negative just when 0 <= x < span. So, for each of the two: if (low <= value && value <
            // high) keep (index, value). A pair is always written, but counted only if wanted.
            if ((((first - span) & ~first) | ((second - span) & ~second)) < 0) {
                kept[size] = at;
                kept[size + 1] = (int) first + low;
                size += 2 * (int) (((first - span) & ~first) >>> 63);
                kept[size] = at + 1;
                kept[size + 1] = (int) second + low;
                size += at + 1 < Math.min(to, at + step) ? 2 * (int) (((second - span) & ~second) >>> 63) : 0;
            }
        }
        pairs.resize(size);
    }

    void warm(long[] indexes, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += get(indexes[i]);
        }
        Bytes.keep(sum);
    }

    /** Looks up the values at some indexes, each first shifted right. */
    public void get(int[] indexes, int from, int count, int shift, long[] values) {
        for (int i = 0; i < count; i++) {
            values[i] = get(indexes[from + i] >>> shift);
        }
    }

    /** Streams values into the file's current section. */
    public static final class Writer {
        private final IndexFileWriter file;
        private final BitOutput bits;
        private final int width;
        private long size;

        public Writer(IndexFileWriter file, long max) {
            this.file = file;
            this.bits = new BitOutput(file.out());
            this.width = width(max);
        }

        public void add(long value) throws IOException {
            bits.write(value, width);
            size++;
        }

        void addAll(int[] values, int count) throws IOException {
            for (int i = 0; i < count; i++) {
                add(values[i]);
            }
        }

        public void finish(String name) throws IOException {
            bits.finish();
            file.endSection(name, size, width);
        }
    }

    /** Writes blocks of values that any thread has packed. All but the last have a multiple of 64. */
    public static final class BlockWriter {
        private final IndexFileWriter file;
        private final int width;
        private long size;

        public BlockWriter(IndexFileWriter file, long max) {
            this.file = file;
            this.width = width(max);
        }

        /** The width is below 57. It needs room for a word for each value, and one more. */
        public void pack(long[] values, int count, byte[] into) {
            long word = 0;
            for (int i = 0, bit = 0; i < count; i++, bit += width) {
                // The word starts at the byte that holds the value's first bit. Its whole bytes are then final.
                word |= values[i] << (bit & 7);
                LittleEndian.putLong(into, bit >>> 3, word);
                word >>>= ((bit & 7) + width) & ~7;
            }
        }

        public void add(byte[] packed, int count) throws IOException {
            file.out().write(packed, 0, (count * width + 7) >>> 3);
            size += count;
        }

        public void finish(String name) throws IOException {
            // As with a BitOutput, there is always a last word that is not full.
            while (file.offset() < (size * width / Long.SIZE + 1) * Long.BYTES) {
                file.out().writeByte(0);
            }
            file.endSection(name, size, width);
        }
    }
}
