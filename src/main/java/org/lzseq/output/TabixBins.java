package org.lzseq.output;

import htsjdk.tribble.index.tabix.TabixFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;

/**
 * One kind of index over BED in BGZF, built while the rows go by, sorted by position. A finished record's bins go to
 * disk, so memory does not grow with the records.
 */
interface TabixBins {
    void beginRecord(int number, long length);

    /** Adds an interval, from 0 and without its end, whose row lies between two virtual offsets. */
    void add(long start, long end, long fromOffset, long toOffset);

    void endRecord() throws IOException;

    /** Writes the index, uncompressed. The names are those of the records begun, each ended by a zero byte. */
    void writeTo(OutputStream out, int records, Spill names) throws IOException;

    /** Writes what both kinds say about the file: its columns, and the names of its records. */
    static void describe(Spill names, OutputStream out) throws IOException {
        TabixFormat bed = TabixFormat.BED;
        writeInts(out, bed.flags, bed.sequenceColumn, bed.startPositionColumn, bed.endPositionColumn);
        writeInts(out, bed.metaCharacter, bed.numHeaderLinesToSkip, Math.toIntExact(names.position()));
        copy(names, out);
    }

    static void writeInts(OutputStream out, int... values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        out.write(bytes.array());
    }

    static void copy(Spill spill, OutputStream out) throws IOException {
        byte[] block = new byte[1 << 14];
        for (SpillReader in = spill.read(); in.hasNext(); ) {
            out.write(block, 0, in.read(block, 0, block.length));
        }
    }
}
