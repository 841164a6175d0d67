package org.lzseq.sequence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.store.Stored;

/** From symbols back to letters. */
class SpellingTest {
    @TempDir
    Path folder;

    @Test
    void everyStretchGetsBackItsCaseAndItsUracil() throws IOException {
        String text = "ATtt-uUAUT";
        byte[] symbols = {1, 20, 20, 20, 28, 20, 20, 1, 20, 20};
        Spelling spelling = new Spelling(Stored.sections(
                folder, file -> Spelling.write(file, Stored.column(file, 2, 6), Stored.column(file, 5, 9), 10)));
        for (int from = 0; from < 10; from++) {
            for (int to = from; to <= 10; to++) {
                byte[] letters = new byte[to - from];
                spelling.spell(from, symbols, from, to - from, letters, 0);
                assertEquals(text.substring(from, to), new String(letters, UTF_8));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"AAcgR,false,YcgTT", "aAUKB-N,true,N-VMAUu"})
    void aReverseComplementKeepsCase(String text, boolean rna, String expected) {
        byte[] letters = text.getBytes(UTF_8);
        Spelling.reverseComplement(letters, 0, letters.length, rna);
        assertEquals(expected, new String(letters, UTF_8));
    }
}
