package org.lzseq.sort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.disk.Scratch;
import org.lzseq.primitive.Cursors;

/** The external sort against a sorted stream. */
class LongSorterTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @CsvSource({"0,16", "100,1000", "5000,8000", "5000,16", "5000,600"})
    void sortsAndDropsRepeatsInMemoryAndOnDisk(int count, int capacity) throws IOException {
        long[] values = random.longs(count, 0, 3000)
                .map(value -> value * 1_000_000_007L)
                .toArray();
        try (Scratch scratch = new Scratch(folder)) {
            LongSorter sorter = new LongSorter(scratch, capacity);
            for (long value : values) {
                sorter.add(value);
            }
            assertArrayEquals(Arrays.stream(values).sorted().distinct().toArray(), Cursors.drain(sorter.sorted()));
        }
    }
}
