package org.lzseq.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Built;
import org.lzseq.index.layout.Layouts;
import org.lzseq.work.Workers;

/** A window that is moved along a text, as on a large genome, against the text itself. */
class SweptTextTest {
    @TempDir
    Path folder;

    private static final int MARGIN = 50;

    @ParameterizedTest
    @CsvSource({"FAST,1,1000000", "FAST,2,1500", "SCHEME3,2,1500"})
    void everyMoveHoldsTheTrueText(Layouts layout, int threads, int phrasesInPart) throws IOException {
        List<String> records = Built.records("ACGT", 10, 2003);
        BuildOptions options = new BuildOptions();
        options.text = false;
        options.layout = layout;
        options.mostPhrasesInPart = phrasesInPart;
        Corpus corpus = Built.corpus(folder, records, options);
        assertEquals(phrasesInPart == 1500, corpus.parts().size() > 1);
        String padded = "$".repeat(MARGIN) + Built.text(records) + "$".repeat(2 * MARGIN);
        byte[] symbols = new byte[MARGIN];
        int moves = 0;
        try (Workers workers = new Workers(threads)) {
            SweptText window = new SweptText(corpus, workers, MARGIN, corpus.length() / 3 + 1);
            for (int from = -MARGIN; from < corpus.length(); from += 7) {
                if (window.lacks(from, from + MARGIN)) {
                    window.moveTo(from);
                    moves++;
                }
                assertTrue(window.holds(from, from + MARGIN));
                window.copy(from, from + MARGIN, symbols, 0);
                assertEquals(padded.substring(from + MARGIN, from + 2 * MARGIN), Built.letters(symbols, 0, MARGIN));
            }
        }
        assertTrue(moves >= 3, moves + " moves");
    }

    @Test
    void aShortTextIsNeverSwept() throws IOException {
        Corpus corpus = Built.corpus(folder, List.of("ACGT"), new BuildOptions());
        try (Workers workers = new Workers(1)) {
            assertFalse(new SweptText(corpus, workers, 0).lacks(0, 4));
        }
    }
}
