package org.lzseq.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Telling the type from the letters. */
class SequenceTypeTest {
    @ParameterizedTest
    @CsvSource({"ACGT,DNA", "ACGUUT,RNA", "ACGTRNNNNNNNN,DNA", "ACGTACGTE,PROTEIN", "MKVHSDWA,PROTEIN"})
    void theCountsDecideTheType(String letters, SequenceType expected) {
        long[] counts = new long[Symbols.COUNT];
        letters.chars().forEach(letter -> counts[Symbols.code(letter)]++);
        assertEquals(expected, SequenceType.detect(counts));
    }
}
