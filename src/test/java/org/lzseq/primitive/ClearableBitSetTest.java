package org.lzseq.primitive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The set against a hash set. */
class ClearableBitSetTest {
    private final Random random = new Random(7);

    @Test
    void eachValueIsNewOnceAfterEveryClearing() {
        ClearableBitSet set = new ClearableBitSet(641);
        for (int round = 0; round < 20; round++) {
            Set<Integer> expected = new HashSet<>();
            random.ints(200, 0, 641).forEach(value -> assertEquals(expected.add(value), set.add(value)));
            assertEquals(expected.size(), set.size());
            set.clear();
        }
    }
}
