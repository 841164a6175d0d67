package org.lzseq.sequence;

import java.util.Arrays;
import java.util.zip.CRC32C;
import org.lzseq.store.Bytes;
import org.lzseq.store.Sections;
import org.lzseq.succinct.EliasFano;
import org.lzseq.succinct.PackedArray;

/**
 * The records of one index, read from the mapped file: where each starts, its header, its file, and whether it is
 * circular. In the text each record is followed by one {@code $}, so the starts strictly ascend.
 *
 * <pre>
 * records.starts     packed: each record's text position, then the text's length
 * records.holders    packed: the record at every 2^k-th position, then the last; section records has k
 * records.circular   Elias-Fano: the circular records
 * names.headers      strings: the header lines
 * names.lookup       8 bytes a record, ascending: CRC-32C of the name, times 2^31, plus the record
 * names.files        strings: the input files, as they were named
 * records.files      Elias-Fano: each file's first record
 * </pre>
 */
public final class RecordTable {
    public static final int ABSENT = -1;
    public static final int REPEATED = -2;

    static final int RECORD_BITS = 31;

    private final PackedArray starts;
    private final PackedArray samples;
    private final int sampleBits;
    private final EliasFano circular;
    private final Strings headers;
    private final Bytes lookup;
    private final Strings files;
    private final EliasFano fileStarts;

    public RecordTable(Sections sections) {
        starts = new PackedArray(sections, "records.starts");
        samples = new PackedArray(sections, "records.holders");
        sampleBits = sections.get("records").intParameter(0);
        circular = new EliasFano(sections, "records.circular");
        headers = new Strings(sections, "names.headers");
        lookup = sections.get("names.lookup").bytes();
        files = new Strings(sections, "names.files");
        fileStarts = new EliasFano(sections, "records.files");
    }

    /** Returns the length of a header's first word. */
    public static int nameLength(byte[] header, int length) {
        int end = 0;
        while (end < length && (header[end] & 0xff) > ' ') {
            end++;
        }
        return end;
    }

    static long lookupKey(byte[] name, int length, int record) {
        CRC32C hash = new CRC32C();
        hash.update(name, 0, length);
        return hash.getValue() << RECORD_BITS | record;
    }

    public int count() {
        return (int) starts.size() - 1;
    }

    /** Returns a record's text position; for the count, the text's length. */
    public long start(int record) {
        return starts.get(record);
    }

    /** Returns the record that holds a text position, by bisecting between two samples. */
    public int recordAt(long position) {
        int record = samples.getInt(position >>> sampleBits);
        for (int left = samples.getInt((position >>> sampleBits) + 1) - record + 1; left > 1; left -= left >>> 1) {
            // With half = left / 2: if (starts.get(record + half) <= position) record += half;
            record += (left >>> 1) & (int) ((starts.get(record + (left >>> 1)) - position - 1) >> 63);
        }
        return record;
    }

    /** As {@link #recordAt} for a batch. It prefetches in passes, and leaves the records' names in the cache. */
    public void recordsAt(long[] positions, int count, int[] records) {
        for (int i = 0; i < count; i++) {
            records[i] = samples.getInt(positions[i] >>> sampleBits);
        }
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += starts.get(records[i]) + headers.offset(records[i]);
        }
        Bytes.keep(sum);
        for (int i = 0; i < count; i++) {
            records[i] = recordAt(positions[i]);
        }
        headers.warm(records, count);
    }

    public int circularCount() {
        return (int) circular.count();
    }

    public int circularRecord(int index) {
        return (int) circular.select(index);
    }

    public boolean isCircular(int record) {
        return circular.count() > 0 && circular.indexOf(record) >= 0;
    }

    public Strings headers() {
        return headers;
    }

    public Strings files() {
        return files;
    }

    public int fileOf(int record) {
        return (int) fileStarts.rank(record + 1L) - 1;
    }

    public int firstRecordOf(int file) {
        return (int) fileStarts.select(file);
    }

    /** Returns the record with a name, or {@link #ABSENT} or {@link #REPEATED}. */
    public int find(byte[] name) {
        long first = lookupKey(name, name.length, 0);
        int from = 0;
        for (int to = count(); from < to; ) {
            int middle = (from + to) >>> 1;
            if (lookup.getLong(8L * middle) < first) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        int found = ABSENT;
        for (; from < count() && lookup.getLong(8L * from) >>> RECORD_BITS == first >>> RECORD_BITS; from++) {
            int record = (int) (lookup.getLong(8L * from) - first);
            byte[] header = headers.get(record);
            if (Arrays.equals(header, 0, nameLength(header, header.length), name, 0, name.length)) {
                if (found != ABSENT) {
                    return REPEATED;
                }
                found = record;
            }
        }
        return found;
    }
}
