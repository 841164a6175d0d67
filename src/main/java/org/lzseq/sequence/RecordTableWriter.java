package org.lzseq.sequence;

import java.io.IOException;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.Names;
import org.lzseq.sort.LongSorter;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.succinct.EliasFano;
import org.lzseq.succinct.PackedArray;

/**
 * Collects records in text order and writes them as a {@link RecordTable}. They wait on disk, so memory does not grow
 * with their number.
 */
public final class RecordTableWriter {
    public static final int MOST_RECORDS = 2_000_000_000;

    private final LongColumn starts;
    private final LongColumn circular;
    private final LongColumn fileStarts;
    private final Strings.Writer headers;
    private final Strings.Writer files;
    private final LongSorter lookup;
    private final RepeatedNames repeats;
    private int count;

    public RecordTableWriter(Scratch scratch) {
        starts = new LongColumn(scratch);
        circular = new LongColumn(scratch);
        fileStarts = new LongColumn(scratch);
        headers = new Strings.Writer(scratch);
        files = new Strings.Writer(scratch);
        lookup = new LongSorter(scratch, 1 << 18);
        repeats = new RepeatedNames(scratch);
    }

    /** Starts a file, which must bring at least one record. */
    public void addFile(String name) throws IOException {
        byte[] bytes = Names.encode(name);
        files.add(bytes, bytes.length);
        fileStarts.add(count);
    }

    public void add(byte[] header, int length, long start, boolean isCircular) throws IOException {
        if (count == MOST_RECORDS) {
            throw new IOException("more than " + MOST_RECORDS + " records; index the files in several groups");
        }
        int nameLength = RecordTable.nameLength(header, length);
        starts.add(start);
        headers.add(header, length);
        lookup.add(RecordTable.lookupKey(header, nameLength, count));
        repeats.add(header, nameLength);
        if (isCircular) {
            circular.add(count);
        }
        count++;
    }

    public int count() {
        return count;
    }

    /** Returns each record's start and, after {@link #finish}, the text's length. */
    public LongColumn starts() {
        return starts;
    }

    /** Writes the table, and returns how many records have the name of an earlier one. */
    public long finish(IndexFileWriter file, long textLength) throws IOException {
        starts.add(textLength);
        PackedArray.write(file, "records.starts", starts);
        writeSamples(file, textLength);
        EliasFano.write(file, "records.circular", circular, count);
        EliasFano.write(file, "records.files", fileStarts, count);
        headers.finish(file, "names.headers");
        files.finish(file, "names.files");
        LongCursor keys = lookup.sorted();
        for (long key = keys.next(); key != LongCursor.END; key = keys.next()) {
            file.out().writeLong(key);
        }
        file.endSection("names.lookup");
        return repeats.count();
    }

    /** Takes a sample for about every two to four records. */
    private void writeSamples(IndexFileWriter file, long textLength) throws IOException {
        int sampleBits = PackedArray.width(textLength / count) + 1;
        PackedArray.Writer samples = new PackedArray.Writer(file, count - 1);
        LongCursor ends = starts.read();
        long position = ends.next();
        for (int record = 0; record < count; record++) {
            for (long end = ends.next(); position < end; position += 1L << sampleBits) {
                samples.add(record);
            }
        }
        samples.add(count - 1);
        samples.finish("records.holders");
        file.endSection("records", sampleBits);
    }
}
