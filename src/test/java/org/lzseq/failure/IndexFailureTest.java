package org.lzseq.failure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats that an opener takes. */
class IndexFailureTest {
    @ParameterizedTest
    @CsvSource({"-1,CORRUPT", "0,CORRUPT", "1,TOO_OLD", "4,TOO_NEW"})
    void refusesOnlyFormatsOutsideTheRange(long stated, IndexFailure.Kind kind) throws IndexFailure {
        IndexFailure.requireFormat("x", 2, 2, 3);
        IndexFailure.requireFormat("x", 3, 2, 3);
        assertEquals(
                kind,
                assertThrows(IndexFailure.class, () -> IndexFailure.requireFormat("x", stated, 2, 3))
                        .kind());
    }
}
