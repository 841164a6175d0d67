package org.lzseq.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;

/** What every {@link RankedSet} must do. */
final class RankedSets {
    private RankedSets() {}

    /** Draws members at a density, with one solid run among them. */
    static long[] members(int bound, double density) {
        Random random = new Random(7);
        return LongStream.range(0, bound)
                .filter(i -> random.nextDouble() < density || (i > 9000 && i < 9700))
                .toArray();
    }

    static void check(long[] members, int bound, RankedSet set) {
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
