package org.lzseq.disk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.primitive.Cursors;

/** A column against an array. */
class LongColumnTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @Test
    void risingAndFallingValuesComeBack() throws IOException {
        long[] values = random.longs(20_000)
                .map(value -> value >>> (1 + random.nextInt(63)))
                .toArray();
        try (Scratch scratch = new Scratch(folder)) {
            LongColumn column = new LongColumn(scratch);
            for (long value : values) {
                column.add(value);
            }
            assertArrayEquals(values, Cursors.drain(column.read()));
            assertEquals(values.length, column.size());
            assertEquals(Arrays.stream(values).max().orElseThrow(), column.max());
        }
    }
}
