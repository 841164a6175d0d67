package org.lzseq.sequence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.store.Stored;

/** A written table against the records that went in. */
class RecordTableTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    private RecordTable table(List<String> headers, int... lengths) throws IOException {
        return new RecordTable(Stored.sections(folder, file -> {
            RecordTableWriter writer = new RecordTableWriter(file.scratch());
            writer.addFile("a.fa");
            long start = 0;
            for (int i = 0; i < lengths.length; i++) {
                byte[] header = headers.get(i).getBytes(UTF_8);
                writer.add(header, header.length, start, false);
                start += lengths[i] + 1;
            }
            writer.finish(file, start);
        }));
    }

    @Test
    void everyPositionLiesInItsRecord() throws IOException {
        int[] lengths =
                random.ints(300, 0, 10).map(bits -> random.nextInt(1 << bits)).toArray();
        RecordTable table = table(Collections.nCopies(300, "r"), lengths);
        long position = 0;
        for (int record = 0; record < lengths.length; record++) {
            assertEquals(position, table.start(record));
            for (int i = 0; i <= lengths[record]; i++) {
                assertEquals(record, table.recordAt(position++));
            }
        }
    }

    @Test
    void aNameIsTheFirstWordAndMustBeUnique() throws IOException {
        RecordTable table = table(List.of("a one", "chr1\ttwo", "a"), 1, 1, 1);
        assertEquals(1, table.find("chr1".getBytes(UTF_8)));
        assertEquals(RecordTable.REPEATED, table.find("a".getBytes(UTF_8)));
        assertEquals(RecordTable.ABSENT, table.find("chr".getBytes(UTF_8)));
    }
}
