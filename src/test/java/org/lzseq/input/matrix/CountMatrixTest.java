package org.lzseq.input.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.lzseq.failure.UsageException;

class CountMatrixTest {
    @Test
    void keepsItsOwnCopy() {
        double[][] counts = {{1, 2, 2, 0}, {0, 0, 0, 5}};
        CountMatrix matrix = new CountMatrix("m", "", counts);
        counts[0][0] = 9;
        assertEquals(1, matrix.count(0, 0));
        assertEquals("CT", matrix.label());
    }

    @Test
    void refusesWhatIsNotCounts() {
        double[][][] all = {
            {},
            {{1, 2, 3}},
            {new double[4], new double[20]},
            {{1, -1, 1, 1}},
            {{1, Double.NaN, 1, 1}},
            {{Double.MAX_VALUE, Double.MAX_VALUE, 1, 1}},
            new double[1001][4]
        };
        for (double[][] counts : all) {
            assertThrows(UsageException.class, () -> new CountMatrix("m", "", counts));
        }
    }
}
