package org.lzseq.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The codes that the file format fixes. */
class SymbolsTest {
    @Test
    void onlyLettersAndThreeMarksHaveCodes() {
        for (char character = 0; character < 256; character++) {
            int expected = Math.max(
                    "ABCDEFGHIJKLMNOPQRSTUVWXYZ*-.".indexOf(character),
                    "abcdefghijklmnopqrstuvwxyz".indexOf(character));
            assertEquals(expected < 0 ? -1 : expected + 1, Symbols.code(character));
        }
    }
}
