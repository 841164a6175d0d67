package org.lzseq.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.store.Stored;

/** Searches of the tree against a scan. */
class MinTreeTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(ints = {4, 1 << 20})
    void minimaAreThoseOfAScan(int bound) throws IOException {
        long[] values = random.longs(70_000, 1, bound).toArray();
        MinTree tree = new MinTree(
                Stored.sections(folder, file -> MinTree.write(file, "t", Stored.column(file, values))), "t");
        for (int i = 0; i < 1500; i++) {
            int from = random.nextInt(values.length);
            int to = from + 1 + random.nextInt(Math.min(values.length - from, 1 << random.nextInt(18)));
            long least = Arrays.stream(values, from, to).min().orElseThrow();
            int[] places =
                    IntStream.range(from, to).filter(at -> values[at] == least).toArray();
            assertEquals(places[0], tree.nextAtMost(from, least));
            assertEquals(places[places.length - 1], tree.lastMinimum(from, to));
        }
        assertEquals(values.length, tree.nextAtMost(0, 0));
    }
}
