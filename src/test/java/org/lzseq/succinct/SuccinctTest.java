package org.lzseq.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.primitive.IntList;
import org.lzseq.store.IndexFile;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/** Each structure, written to a file and mapped in small chunks, against plain arrays. */
class SuccinctTest {
    private interface Writing {
        void to(IndexFileWriter file) throws IOException;
    }

    @TempDir
    Path folder;

    private final Random random = new Random(7);

    private Sections stored(Writing writing) throws IOException {
        Path path = Files.createTempFile(folder, "s", ".lzi");
        try (Scratch scratch = new Scratch(folder);
                OutputStream out = Files.newOutputStream(path)) {
            IndexFileWriter file = new IndexFileWriter(out, scratch);
            writing.to(file);
            file.finish();
        }
        try (FileChannel channel = FileChannel.open(path)) {
            return new IndexFile(channel, "s", 10).under("");
        }
    }

    private static LongColumn column(IndexFileWriter file, long[] values) throws IOException {
        LongColumn column = new LongColumn(file.scratch());
        for (long value : values) {
            column.add(value);
        }
        return column;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 31, 32, 33, 57})
    void packedArraysKeepEveryWidth(int width) throws IOException {
        long[] values = random.longs(3000, 0, 1L << width).toArray();
        PackedArray array = new PackedArray(stored(file -> PackedArray.write(file, "a", column(file, values))), "a");
        assertArrayEquals(
                values, LongStream.range(0, array.size()).map(array::get).toArray());
    }

    @ParameterizedTest
    @CsvSource({"1,0", "448,1", "896,0.5", "30000,0.001", "30000,0.5", "30000,0.999"})
    void setsRankAndSelectAsACountDoes(int bound, double density) throws IOException {
        long[] members = LongStream.range(0, bound)
                .filter(i -> random.nextDouble() < density || (i > 9000 && i < 9700))
                .toArray();
        Sections sections = stored(file -> {
            BitVector.write(file, "b", column(file, members), bound);
            EliasFano.write(file, "e", column(file, members), bound);
        });
        for (RankedSet set : List.of(new BitVector(sections, "b"), new EliasFano(sections, "e"))) {
            assertArrayEquals(
                    members, LongStream.range(0, set.count()).map(set::select).toArray());
            for (int value = 0; value < bound; value++) {
                int found = Arrays.binarySearch(members, value);
                assertEquals(found < 0 ? ~found : found, set.rank(value));
                assertEquals(Math.max(-1, found), set.indexOf(value));
            }
            assertEquals(members.length, set.rank(bound));
        }
    }

    @Test
    void positionsPastFourBillionAreKept() throws IOException {
        long[] members = random.longs(500, 0, 1L << 37).sorted().toArray();
        EliasFano set = new EliasFano(stored(file -> EliasFano.write(file, "e", column(file, members), 1L << 37)), "e");
        for (int i = 0; i < members.length; i++) {
            assertEquals(members[i], set.select(i));
            assertEquals(i + 1, set.rank(members[i] + 1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 64})
    void aSampledInverseInvertsEveryCycle(int sample) throws IOException {
        for (int size : new int[] {1, 5, 6, 7, 3000}) {
            List<Integer> shuffled =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(shuffled, random);
            Sections sections = stored(file -> SampledInverse.write(
                    file, "p", shuffled.stream().mapToInt(i -> i).toArray(), sample));
            SampledInverse inverse = new SampledInverse(
                    sections,
                    "p",
                    values -> Arrays.setAll(values.array(), i -> i < values.size() ? shuffled.get(values.get(i)) : 0));
            IntList images = new IntList();
            shuffled.forEach(images::add);
            inverse.apply(images);
            assertArrayEquals(IntStream.range(0, size).toArray(), images.toArray());
        }
    }

    /** The saw's long climbs push the writer's stack to disk, and its falls bring it back. */
    @ParameterizedTest
    @ValueSource(strings = {"random", "ties", "saw"})
    void minimaAreThoseOfAScan(String shape) throws IOException {
        long[] values = LongStream.range(0, 120_000)
                .map(i -> shape.equals("saw")
                        ? i % 50_000 + random.nextInt(2)
                        : random.nextInt(shape.equals("ties") ? 4 : 1 << 20))
                .toArray();
        Sections sections = stored(file -> {
            RangeMinimum.Writer writer = new RangeMinimum.Writer(file);
            for (long value : values) {
                writer.add(value);
            }
            writer.finish("r");
            MinTree.write(file, "t", column(file, values));
        });
        RangeMinimum minima = new RangeMinimum(sections, "r");
        MinTree tree = new MinTree(sections, "t");
        for (int i = 0; i < 1500; i++) {
            int from = random.nextInt(values.length);
            int to = from + 1 + random.nextInt(Math.min(values.length - from, 1 << random.nextInt(18)));
            long least = Arrays.stream(values, from, to).min().orElseThrow();
            int[] places =
                    IntStream.range(from, to).filter(at -> values[at] == least).toArray();
            assertEquals(places[0], minima.minimum(from, to));
            assertEquals(places[0], tree.nextAtMost(from, least));
            assertEquals(places[places.length - 1], tree.lastMinimum(from, to));
        }
    }

    @Test
    void aWaveletMatrixReportsThePointsOfARectangle() throws IOException {
        int[] rows = random.ints(5000, 0, 3000).toArray();
        WaveletMatrix grid = new WaveletMatrix(
                stored(file -> {
                    Spill points = file.scratch().newSpill();
                    for (int row : rows) {
                        points.writeLong(row);
                    }
                    WaveletMatrix.write(file, "w", points, 2999, (level, height, ordered) -> {});
                }),
                "w");
        for (int i = 0; i < 200; i++) {
            int[] x = random.ints(2, 0, 5001).sorted().toArray();
            int[] y = random.ints(2, 0, 3001).sorted().toArray();
            List<Integer> found = new ArrayList<>();
            grid.cover(
                    x[0],
                    x[1],
                    y[0],
                    y[1],
                    (level, from, to, prefix) -> found.addAll(IntStream.range(from, to)
                            .mapToObj(at -> grid.row(level, at, prefix))
                            .toList()));
            Collections.sort(found);
            assertEquals(
                    Arrays.stream(rows, x[0], x[1])
                            .filter(row -> row >= y[0] && row < y[1])
                            .sorted()
                            .boxed()
                            .toList(),
                    found);
        }
    }
}
