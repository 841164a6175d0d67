package org.lzseq.sort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The radix sort against the stable sort of the JDK. */
class RadixSortTest {
    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(ints = {0, 18, 58})
    void sortsByTheHighBitsAndKeepsTiesInOrder(int lowestBit) {
        long[] values = random.longs(3000, 0, Long.MAX_VALUE).toArray();
        long[] expected = Arrays.stream(values)
                .boxed()
                .sorted(Comparator.comparingLong(value -> value >>> lowestBit))
                .mapToLong(value -> value)
                .toArray();
        assertArrayEquals(expected, RadixSort.sort(values, new long[3000], 3000, lowestBit));
    }
}
