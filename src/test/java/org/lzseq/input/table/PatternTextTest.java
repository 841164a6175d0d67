package org.lzseq.input.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Patterns as people type them. */
class PatternTextTest {
    @Test
    void anOptionSplitsAtCommasOutsideRanges() {
        assertEquals(List.of("GAATTC", "C-x(2,4)-C"), PatternText.splitOption("5'-GAA TTC-3', C-x(2,4)-C"));
    }
}
