package org.lzseq.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lzseq.Listener;
import org.lzseq.LzIndex;

/** Indexes that are archived, cut off, foreign, too new or damaged. */
class IndexFilesTest extends WithFiles {

    static Stream<Path> archived() {
        return Stream.of("format-1", "format-2")
                .flatMap(format -> Stream.of("fast", "original", "scheme2", "scheme3", "scheme4", "phi", "xbw")
                        .map(layout -> Path.of("src/test/resources", format, layout + ".lzi")));
    }

    /** These files never change: every later version must open them. */
    @ParameterizedTest
    @MethodSource("archived")
    void archivedIndexesOpenWhole(Path index) throws IOException {
        Path input = index.resolveSibling("input.fa");
        assertEquals(index + ": OK\n", Run.of("verify", index).out());
        assertEquals(Files.readString(input), Run.of("extract", index).out());
        Path fresh = indexed(Files.readString(input), "--circular", "ring");
        for (String command : List.of("locate", "count", "list")) {
            assertEquals(
                    Run.of(command, fresh, "-p", "A,GGC,TTCGCT,CTATTTATGAAAATTTTCCGG,ACGTGGGC", "--strategy", "scan")
                            .out(),
                    Run.of(command, index, "-p", "A,GGC,TTCGCT,CTATTTATGAAAATTTTCCGG,ACGTGGGC", "--strategy", "walk")
                            .out());
        }
        assertEquals(
                Run.of("locate", fresh, "-p", "TTCGCT,CTATTTATGAAAATTTTCCGG", "-m", 1, "--strategy", "scan")
                        .out(),
                Run.of("locate", index, "-p", "TTCGCT,CTATTTATGAAAATTTTCCGG", "-m", 1, "--strategy", "fm")
                        .out());
        assertEquals(">chr:1-3\nGGG\n", Run.of("extract", index, "chr:1-3").out());
    }

    @Test
    void cutOffForeignAndTooNewEachHaveTheirOwnMessage() throws IOException {
        byte[] whole = Files.readAllBytes(indexed(">a\nACGT\n"));
        for (int length = 8; length < whole.length; length += length < 100 || length > whole.length - 40 ? 1 : 37) {
            Run.of("count", file("cut.lzi", Arrays.copyOf(whole, length)), "-p", "A")
                    .assertFails(1, "cut.lzi", "cut off");
        }
        Run.of("info", Run.LAMBDA).assertFails(1, "not an lzseq index");
        Run.of("count", file("empty.lzi", ""), "-p", "A").assertFails(1, "not an lzseq index");
        whole[8]++;
        Run.of("info", file("new.lzi", whole)).assertFails(1, "newer", "upgrade");
    }

    @Test
    void verifyFindsAFlippedBitInAnyByteAndNamesItsSection() throws IOException {
        byte[] whole = Files.readAllBytes(indexed(">a\nACGTTGCAacgt\n"));
        Set<String> messages = new HashSet<>();
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= (byte) (1 << (at % 8));
            Path path = file("f" + at % 2 + ".lzi", flipped);
            messages.add(
                    assertThrows(IOException.class, () -> LzIndex.open(path).verify(Listener.SILENT))
                            .getMessage()
                            .replaceAll(".*lzi: ", ""));
        }
        for (String section :
                LzIndex.open(file("whole.lzi", whole)).info().get(0).sections().keySet()) {
            assertTrue(
                    messages.contains("the index is damaged in section " + section + "; copy or build it again"),
                    section);
        }
    }

    @Test
    void anUnusableIndexBesideAFileIsPassedOver() throws IOException {
        byte[] whole = Files.readAllBytes(indexed(">a\nACGT\n"));
        for (int length : new int[] {0, 5, whole.length / 2}) {
            file("indexed.fa.lzi", Arrays.copyOf(whole, length));
            Run run = Run.of("count", folder.resolve("indexed.fa"), "-P", "-p", "CG");
            assertEquals(List.of("1"), run.columns(2));
            assertTrue(run.err().contains("warning: passing over " + folder.resolve("indexed.fa.lzi")), run.err());
        }
    }

    /** Each has two pages of rows, and was built from the first records of a file. */
    @ParameterizedTest
    @CsvSource({"reads,reads.fq.gz,700,GATTAC", "proteins,proteins.fa.gz,160,KLIV"})
    void archivedFmIndexesOfSeveralPagesOpenWhole(String name, String source, int records, String pattern)
            throws IOException {
        Path index = Path.of("src/test/resources/format-2", name + "-pages.lzi");
        String first = Stream.of(
                        Run.of("extract", Path.of("test-genomes", source)).out().split("(?m)^(?=>)"))
                .limit(records)
                .collect(Collectors.joining());
        assertEquals(first, Run.of("extract", index).out());
        Run run = Run.of("locate", index, "-p", pattern, "-m", 2, "--strategy", "fm", "-v");
        assertTrue(
                run.err().contains("searching the FM-index")
                        && run.out().lines().count() > 100,
                run.err());
        assertEquals(
                Run.of("locate", file("first.fa", first), "-p", pattern, "-m", 2)
                        .out(),
                run.out());
    }

    @Test
    void theArchivedFmIndexOfProteinsOpensWhole() throws IOException {
        Path index = Path.of("src/test/resources/format-2/protein.lzi");
        Run run = Run.of("locate", index, "-p", "KLI", "-m", 1, "--strategy", "fm", "-v");
        assertEquals(List.of("a 3 KLI", "a 9 KLM", "b 2 XLI"), run.columns(0, 4, 6));
        assertTrue(run.err().contains("searching the FM-index"), run.err());
        Run mixed = Run.of("count", index, Run.PROTEINS, "-p", "KLI", "--strategy", "fm");
        assertTrue(mixed.err().contains("not every source has an FM-index"), mixed.err());
    }
}
