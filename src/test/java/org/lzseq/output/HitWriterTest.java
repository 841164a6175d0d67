package org.lzseq.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.index.Corpus;
import org.lzseq.search.Search;
import org.lzseq.search.SearchOptions;
import org.lzseq.search.Texts;

/** Rows as the manual defines them, written out by hand. */
class HitWriterTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void flanksWrapInARingStopAtAnEndAndReadAsTheStrandDoes() throws IOException {
        Corpus corpus = Texts.corpus(folder, ">ring\nCAttttGA\n>line\naTGTCcgg\n");
        SearchOptions options = new SearchOptions();
        try (Search search =
                Search.forHits(corpus, Texts.kind(corpus, options.rules, "GACA").methods(), options)) {
            HitWriter.writeTable(corpus, search, HitColumns.MISMATCHES, 2, out);
        }
        assertEquals(
                "seqID patternName pattern strand start end matched mismatches left right\n"
                        + "ring GACA GACA + 7 10 GACA 0 tt tt\nline GACA GACA - 2 5 GACA 0 cg t\n",
                out.toString(UTF_8).replace('\t', ' '));
    }

    @Test
    void aKindMayScoreBedFromTheLetters() throws IOException {
        Corpus corpus = Texts.corpus(folder, ">s\nGACTGTC\n");
        SearchOptions options = new SearchOptions();
        HitColumns lastLetter = new HitColumns() {
            @Override
            public boolean scoresLetters() {
                return true;
            }

            @Override
            public int score(int pattern, int errors, byte[] letters, int from, int length) {
                return letters[from + length - 1];
            }
        };
        try (Search search =
                Search.forHits(corpus, Texts.kind(corpus, options.rules, "GACW").methods(), options)) {
            HitWriter.writeBed(corpus, search, lastLetter, out);
        }
        assertEquals("s 0 4 GACW 84 +\ns 3 7 GACW 65 -\n", out.toString(UTF_8).replace('\t', ' '));
    }

    @Test
    void aPageOfBedStaysSmallWhenAPatternIsItsOwnLongName() throws IOException {
        Corpus corpus = Texts.corpus(folder, ">s\n" + "A".repeat(6000) + "\n");
        SearchOptions options = new SearchOptions();
        IntSummaryStatistics pages = new IntSummaryStatistics();
        try (Search search = Search.forHits(
                corpus, Texts.kind(corpus, options.rules, "A".repeat(4000)).methods(), options)) {
            HitWriter.writeBed(corpus, search, HitColumns.NONE, (hits, count, rows) -> pages.accept(rows.size()));
        }
        assertTrue(pages.getSum() > 2001 * 4000 && pages.getMax() < 300_000, pages.toString());
    }
}
