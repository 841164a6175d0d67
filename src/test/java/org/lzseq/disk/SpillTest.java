package org.lzseq.disk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written is read back, from the buffer and from the disk. */
class SpillTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 20_000})
    void mixedValuesComeBackThroughASmallBuffer(int count) throws IOException {
        long[] values =
                random.longs(count).map(value -> value >>> random.nextInt(64)).toArray();
        try (Scratch scratch = new Scratch(folder)) {
            Spill spill = scratch.newSpill();
            for (long value : values) {
                spill.writeVarint(value);
                spill.writeInt((int) value);
                spill.writeLong(value);
            }
            SpillReader in = spill.read(0, spill.position(), 101);
            for (long value : values) {
                assertEquals(value, in.readVarint());
                assertEquals((int) value, in.readInt());
                assertEquals(value, in.readLong());
            }
            assertFalse(in.hasNext());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 19_999})
    void writingGoesOnWhereItWasTruncated(int kept) throws IOException {
        try (Scratch scratch = new Scratch(folder)) {
            Spill spill = scratch.newSpill();
            for (int i = 0; i < 20_000; i++) {
                spill.writeInt(i);
            }
            spill.truncate(4L * kept);
            spill.writeInt(-1);
            int[] read = new int[20_001];
            int count = spill.read().readInts(read);
            assertArrayEquals(
                    IntStream.concat(IntStream.range(0, kept), IntStream.of(-1)).toArray(), Arrays.copyOf(read, count));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 8000, 20_000})
    void skippedStretchesAreFilledInAnyOrder(int half) throws IOException {
        try (Scratch scratch = new Scratch(folder)) {
            Spill spill = scratch.newSpill();
            spill.writeInt(0);
            spill.skip(2L * Integer.BYTES * half);
            spill.writeInt(2 * half + 1);
            for (int first : new int[] {half + 1, 1}) {
                BinaryWriter out = spill.writerAt((long) Integer.BYTES * first);
                for (int i = first; i < first + half; i++) {
                    out.writeInt(i);
                }
                out.flush();
            }
            int[] values = new int[2 * half + 2];
            assertEquals(values.length, spill.read().readInts(values));
            assertArrayEquals(IntStream.range(0, values.length).toArray(), values);
        }
    }
}
