package org.lzseq.build;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.index.Corpus;
import org.lzseq.index.RecordText;

/** Whole builds of small files. */
class IndexerTest {
    @TempDir
    Path folder;

    private byte[] built(int threads, int runLength) throws IOException {
        BuildOptions options = new BuildOptions();
        options.threads = threads;
        options.runLength = runLength;
        options.shortestInLanes = 0;
        Path fasta = Files.writeString(
                folder.resolve("t.fa"),
                Built.records("ACGT", 40, 900).stream()
                        .map(record -> ">r\n" + record + "\n")
                        .collect(Collectors.joining()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        long size = Indexer.write(List.of(fasta), options, out, folder).bytes();
        assertEquals(out.size(), size);
        return out.toByteArray();
    }

    @Test
    void neitherThreadsNorTheLengthOfRunsChangeAByte() throws IOException {
        assertArrayEquals(built(1, 10_000), built(3, 37));
    }

    @Test
    void repeatedNamesAreCountedInOneWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        BuildOptions options = new BuildOptions();
        options.warnings = warnings::add;
        Path fasta = Files.writeString(folder.resolve("t.fa"), ">a\nAC\n>b\nAC\n>a x\nGT\n>a\nT\n");
        Indexer.write(List.of(fasta), options, OutputStream.nullOutputStream(), folder);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("2 "));
    }

    @Test
    void aPartWithMorePhrasesThanEstimatedIsCutAgainAndLosesNothing() throws IOException {
        // Every word of two letters, shortest first, makes more phrases than a random text of the same entropy.
        List<String> records = new ArrayList<>();
        for (int first = 0; first < 2048; first += 64) {
            records.add(IntStream.range(first, first + 64)
                    .mapToObj(word -> Integer.toBinaryString(word).substring(1))
                    .collect(Collectors.joining())
                    .replace('0', 'A')
                    .replace('1', 'C'));
        }
        BuildOptions options = new BuildOptions();
        options.text = false;
        options.runLength = 100;
        options.mostPhrasesInPart = Built.phrases(Built.text(records)).size() - 1;
        List<String> steps = new ArrayList<>();
        options.progress = (step, done, total) -> steps.add(step);
        Corpus corpus = Built.corpus(folder, records, options);
        assertTrue(steps.containsAll(List.of("parsing", "parsing part 2 of 2")), steps.toString());
        RecordText text = new RecordText(corpus.borrow());
        for (int record = 0; record < records.size(); record++) {
            text.moveTo(record);
            byte[] letters = new byte[(int) text.length()];
            text.read(0, letters.length, false, letters, 0);
            assertEquals(records.get(record), new String(letters, US_ASCII));
        }
    }
}
