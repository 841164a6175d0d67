package org.lzseq.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;

/** Cutting ten records of ten million bases into parts. */
class MemoryPlanTest {
    @TempDir
    Path folder;

    private static final long RECORD = 10_000_000;

    private List<MemoryPlan.Cut> cut(long budget) throws IOException {
        try (Scratch scratch = new Scratch(folder)) {
            LongColumn starts = new LongColumn(scratch);
            for (int i = 0; i <= 10; i++) {
                starts.add(i * RECORD);
            }
            return new MemoryPlan(new long[] {0, 1, 1, 1, 1}, false)
                    .cut(starts, RECORD - 1, budget, ParseTrie.MOST_PHRASES);
        }
    }

    @Test
    void ampleMemoryGivesOnePart() throws IOException {
        assertEquals(List.of(new MemoryPlan.Cut(0, 10 * RECORD, 10)), cut(1L << 32));
    }

    @Test
    void littleMemoryGivesConsecutivePartsOfWholeRecords() throws IOException {
        List<MemoryPlan.Cut> cuts = cut(MemoryPlan.SMALLEST_BUDGET);
        assertTrue(cuts.size() > 1);
        long end = 0;
        for (MemoryPlan.Cut cut : cuts) {
            assertEquals(end, cut.start());
            end += cut.records() * RECORD;
            assertEquals(end, cut.end());
        }
        assertEquals(10 * RECORD, end);
    }

    @Test
    void aRecordThatCannotFitIsRefused() {
        assertThrows(IOException.class, () -> cut(MemoryPlan.FIXED + 1000));
    }
}
