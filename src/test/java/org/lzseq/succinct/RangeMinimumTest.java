package org.lzseq.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.store.Sections;
import org.lzseq.store.Stored;

/** Range minima against a scan. */
class RangeMinimumTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    /** The saw's long climbs push the writer's stack to disk, and its falls bring it back. */
    @ParameterizedTest
    @ValueSource(strings = {"random", "ties", "saw"})
    void minimaAreThoseOfAScan(String shape) throws IOException {
        long[] values = LongStream.range(0, 120_000)
                .map(i -> shape.equals("saw")
                        ? i % 50_000 + random.nextInt(2)
                        : random.nextInt(shape.equals("ties") ? 4 : 1 << 20))
                .toArray();
        Sections sections = Stored.sections(folder, file -> {
            RangeMinimum.Writer writer = new RangeMinimum.Writer(file);
            for (long value : values) {
                writer.add(value);
            }
            writer.finish("r");
        });
        RangeMinimum minima = new RangeMinimum(sections, "r");
        for (int i = 0; i < 1500; i++) {
            int from = random.nextInt(values.length);
            int to = from + 1 + random.nextInt(Math.min(values.length - from, 1 << random.nextInt(18)));
            long least = Arrays.stream(values, from, to).min().orElseThrow();
            int[] places =
                    IntStream.range(from, to).filter(at -> values[at] == least).toArray();
            assertEquals(places[0], minima.minimum(from, to));
        }
    }
}
