package org.lzseq.output;

import static org.junit.jupiter.api.Assertions.assertTrue;

import htsjdk.samtools.CSIIndex;
import htsjdk.samtools.Chunk;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;

/** HTSJDK's reader must be led to every row that overlaps a region, and to few others. */
class CsiBinsTest {
    private static final int LENGTH = 1_000_000_000;

    /** Each row has a compressed block of its own, so that no chunk covers a row by luck. */
    private static long offset(int row) {
        return (row + 1L) << 16;
    }

    @Test
    void everyOverlappingRowIsInTheChunksOfARegion(@TempDir Path folder) throws IOException {
        Random random = new Random(14);
        int[] starts = random.ints(3000, 0, LENGTH - (1 << 24)).sorted().toArray();
        int[] ends = IntStream.of(starts)
                .map(start -> start + 1 + random.nextInt(1 << random.nextInt(24)))
                .toArray();
        Path path = folder.resolve("a.csi");
        try (Scratch scratch = new Scratch(folder);
                OutputStream file = Files.newOutputStream(path)) {
            CsiBins bins = new CsiBins(scratch.newSpill(), LENGTH);
            Spill names = scratch.newSpill();
            for (int record = 0; record < 2; record++) {
                names.write(new byte[] {(byte) ('a' + record), 0}, 0, 2);
                bins.beginRecord(record, LENGTH);
                for (int row = 0; row < (record == 0 ? 10 : starts.length); row++) {
                    bins.add(starts[row], ends[row], offset(row), offset(row + 1));
                }
                bins.endRecord();
            }
            Bgzf.write(file, out -> bins.writeTo(out, 2, names));
        }
        var records = List.of(new SAMSequenceRecord("a", LENGTH), new SAMSequenceRecord("b", LENGTH));
        try (CSIIndex index = new CSIIndex(path, new SAMSequenceDictionary(records))) {
            for (int query = 0; query < 300; query++) {
                int from = ends[random.nextInt(ends.length)] - 1;
                int to = from + 1 + random.nextInt(1 << random.nextInt(20));
                List<Chunk> chunks = index.getSpanOverlapping(1, from + 1, to).getChunks();
                IntPredicate read = row -> chunks.stream()
                        .anyMatch(chunk -> chunk.getChunkStart() <= offset(row) && offset(row) < chunk.getChunkEnd());
                assertTrue(IntStream.range(0, starts.length)
                        .filter(row -> starts[row] < to && ends[row] > from)
                        .allMatch(read));
                assertTrue(IntStream.range(0, starts.length).filter(read).count() < 100);
            }
        }
    }
}
