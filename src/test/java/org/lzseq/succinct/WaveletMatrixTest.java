package org.lzseq.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.disk.Spill;
import org.lzseq.store.Stored;

/** Rectangles against a scan of the points. */
class WaveletMatrixTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @Test
    void aWaveletMatrixReportsThePointsOfARectangle() throws IOException {
        int[] rows = random.ints(5000, 0, 3000).toArray();
        WaveletMatrix grid = new WaveletMatrix(
                Stored.sections(folder, file -> {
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
