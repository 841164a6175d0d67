package org.lzseq.primitive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Growing and refilling a list. */
class IntListTest {
    private final Random random = new Random(7);

    @Test
    void growingKeepsTheValues() {
        int[] values = random.ints(100).toArray();
        IntList list = new IntList();
        Arrays.stream(values).forEach(list::add);
        assertArrayEquals(values, Arrays.copyOf(list.resize(1000), 100));
    }

    @Test
    void aCopyReplacesTheValuesAndStandsAlone() {
        IntList range = new IntList();
        IntList copy = new IntList();
        copy.add(9);
        range.fillWithRange(3, 6);
        copy.copyOf(range);
        assertEquals(5, range.removeLast());
        range.add(0);
        assertArrayEquals(new int[] {3, 4, 5}, copy.toArray());
    }
}
