package org.lzseq.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.primitive.IntList;
import org.lzseq.store.Stored;

/** Packed values against a plain array. */
class PackedArrayTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 31, 32, 33, 57})
    void packedArraysKeepEveryWidth(int width) throws IOException {
        long[] values = random.longs(3000, 0, 1L << width).toArray();
        PackedArray array = new PackedArray(
                Stored.sections(folder, file -> PackedArray.write(file, "a", Stored.column(file, values))), "a");
        assertArrayEquals(
                values, LongStream.range(0, array.size()).map(array::get).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 28, 29})
    void filteringKeepsTheIndexesWhoseValuesAreInRange(int width) throws IOException {
        int[] values = random.ints(200, 0, 1 << width).toArray();
        PackedArray array = new PackedArray(
                Stored.sections(folder, file -> PackedArray.write(file, "a", values, (1 << width) - 1)), "a");
        IntList pairs = new IntList();
        for (int i = 0; i < 100; i++) {
            int[] x = random.ints(2, 0, 201).sorted().toArray();
            int[] y = random.ints(2, 0, 1 << width).sorted().toArray();
            array.filter(x[0], x[1], y[0], y[1], pairs);
            assertArrayEquals(
                    IntStream.range(x[0], x[1])
                            .filter(at -> values[at] >= y[0] && values[at] < y[1])
                            .flatMap(at -> IntStream.of(at, values[at]))
                            .toArray(),
                    pairs.toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 31, 33, 56})
    void blocksThatWerePackedApartMakeOneArray(int width) throws IOException {
        long[] values = random.longs(300, 0, 1L << width).toArray();
        PackedArray array = new PackedArray(
                Stored.sections(folder, file -> {
                    PackedArray.BlockWriter out = new PackedArray.BlockWriter(file, (1L << width) - 1);
                    byte[] packed = new byte[Long.BYTES * 129];
                    for (int from = 0; from < values.length; from += 128) {
                        int count = Math.min(128, values.length - from);
                        out.pack(Arrays.copyOfRange(values, from, from + count), count, packed);
                        out.add(packed, count);
                    }
                    out.finish("a");
                }),
                "a");
        assertArrayEquals(
                values, LongStream.range(0, array.size()).map(array::get).toArray());
    }
}
