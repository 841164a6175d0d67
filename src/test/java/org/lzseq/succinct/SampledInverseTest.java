package org.lzseq.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.primitive.IntList;
import org.lzseq.store.Sections;
import org.lzseq.store.Stored;

/** Inverses of random permutations. */
class SampledInverseTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 64})
    void aSampledInverseInvertsEveryCycle(int sample) throws IOException {
        for (int size : new int[] {1, 5, 6, 7, 3000}) {
            List<Integer> shuffled =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(shuffled, random);
            Sections sections = Stored.sections(
                    folder,
                    file -> SampledInverse.write(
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
}
