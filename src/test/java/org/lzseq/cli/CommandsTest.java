package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import htsjdk.tribble.readers.TabixReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands print, and how they treat sources and outputs. */
class CommandsTest extends WithFiles {
    @Test
    void findsTheEcoRiSitesOfLambdaOnBothStrands() {
        assertEquals(
                Stream.of(21226, 26104, 31747, 39168, 44972)
                        .flatMap(at -> Stream.of("+ " + at, "- " + at))
                        .toList(),
                Run.of("locate", Run.LAMBDA, "-p", "GAATTC", "-i", "-d").columns(3, 4));
    }

    @Test
    void writesTheFixedColumns() throws IOException {
        Path index = indexed(">s one\nttGACAgg\n");
        assertEquals(
                "seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched\n",
                Run.of("locate", index, "-p", "CCCC").out());
        assertEquals(
                "s\t2\t6\tTGTG\t1\t-\n",
                Run.of("locate", index, "-p", "TGTG", "-m", 1, "--bed").out());
        assertEquals(
                "",
                Run.of("locate", index, "-p", "TGTG", "-m", 1, "--exact-end", 1, "--bed")
                        .out());
        assertEquals(
                "patternName\tpattern\tcount\nAAA\tAAA\t0\nCA\tCA\t2\n",
                Run.of("count", index, "-p", "AAA", "-p", "CA").out());
        assertEquals(
                "patternName\tpattern\tseqID\tcount\nCA\tCA\ts\t1\n",
                Run.of("list", index, "-p", "CA", "-P", "--top", 3).out());
        assertEquals("s\t8\n", Run.of("info", index, "--sequences").out());
    }

    @Test
    void aQuickListHasJustTheRecordsWithAHitInsideAPhrase() throws IOException {
        // The phrases are C, A, $, then CA, $, so only the second record has CA inside one.
        Path index = indexed(">across\nCA\n>inside\nCA\n");
        assertEquals(
                List.of("across", "inside"), Run.of("list", index, "-p", "CA").columns(2));
        Run quick = Run.of("list", index, "-p", "CA", "--quick");
        assertEquals(List.of("inside"), quick.columns(2));
        assertTrue(quick.err().contains("may be incomplete"));
    }

    @Test
    void usesTheIndexBesideAFileOnlyWhileItIsFresh() throws IOException {
        Path fasta = file("g.fa", ">g\nAAAA\n");
        assertTrue(Run.of("count", fasta, "-p", "A").err().contains("lzseq index " + fasta));
        Run.of("index", fasta).out();
        assertEquals("", Run.of("count", fasta, "-p", "A").err());
        var time = Files.getLastModifiedTime(fasta);
        Files.setLastModifiedTime(file("g.fa", ">g\nAACA\n"), time);
        Run stale = Run.of("count", fasta, "-p", "A");
        assertEquals(List.of("3"), stale.columns(2));
        assertTrue(stale.err().contains("is not used"));
    }

    @Test
    void sourcesActAsOneCollectionOfOneAlphabet() throws IOException {
        assertEquals(
                List.of("A b", "A a", "C b"),
                Run.of("list", indexed(">b\nAC\n"), file("a.fa", ">a\nAA\n"), "-P", "-p", "A,C")
                        .columns(1, 2));
        Run.of("count", Run.LAMBDA, Run.PROTEINS, "-p", "A").assertFails(1, "protein", "separately");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "locat",
                "locate",
                "locate x",
                "locate x -p A --bogus",
                "locate x -p A -j 0",
                "locate x -p A,",
                "locate x -p A --max-hits 0",
                "locate x -p A -m -1",
                "locate - -f -",
                "list x -p A --quick --counts",
                "index x --layout tiny",
                "index x --max-memory lots",
                "index x --max-memory 20m",
                "index -",
                "report x -p A"
            })
    void badUsageHasStatusTwo(String command) {
        Run.of((Object[]) command.split(" ")).assertFails(2, "lzseq: error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index", "locate", "count", "list", "extract", "report", "info", "verify"})
    void everyCommandHasHelp(String command) {
        assertTrue(Run.of(command, "--help").out().contains("lzseq " + command + " "));
    }

    @Test
    void anOutputNeverReplacesAnInputAndAFailureKeepsTheOldOne() throws IOException {
        Path fasta = file("g.fa", ">g\nACGT\n");
        Path link = Files.createSymbolicLink(folder.resolve("link"), fasta);
        Run.of("index", fasta, "-o", link).assertFails(1, "overwrite");
        Run.of("index", "-X", file("list", fasta + "\n"), "-o", fasta).assertFails(1, "overwrite");
        Run.of("locate", fasta, "-p", "A", "-o", fasta).assertFails(1, "overwrite");
        Path old = file("old", "kept");
        Run.of("index", file("bad.fa", ">g\nAC$\n"), "-o", old).assertFails(1, "'$'");
        Run.of("index", fasta, "--circular", "h", "-o", old).assertFails(1, "no record is named 'h'");
        Run.of("locate", fasta, "-p", "AQ", "-o", old).assertFails(1, "'Q'");
        assertEquals("kept>g\nACGT\n", Files.readString(old) + Files.readString(fasta));
        assertEquals(List.of("bad.fa", "g.fa", "link", "list", "old"), names());
    }

    @Test
    void sortedBedGetsATabixIndexThatHtsjdkReads() throws IOException {
        Path bed = folder.resolve("hits.bed.gz");
        List<String> rows = Run.of(
                        "locate", Run.LAMBDA, "test-genomes/reads.fq.gz", "-p", "AC,GGA", "--bed", "--sort", "position")
                .out()
                .lines()
                .toList();
        Run.of(
                        "locate",
                        Run.LAMBDA,
                        "test-genomes/reads.fq.gz",
                        "-p",
                        "AC,GGA",
                        "--bed",
                        "--sort",
                        "position",
                        "-o",
                        bed)
                .out();
        try (TabixReader tabix = new TabixReader(bed.toString())) {
            for (int[] wanted : new int[][] {{0, 33_000, 33_500}, {rows.size() - 1, 10, 60}}) {
                String name = rows.get(wanted[0]).split("\t")[0];
                TabixReader.Iterator found = tabix.query(name, wanted[1], wanted[2]);
                for (String row : rows) {
                    String[] cells = row.split("\t");
                    if (cells[0].equals(name)
                            && Integer.parseInt(cells[1]) < wanted[2]
                            && Integer.parseInt(cells[2]) > wanted[1]) {
                        assertEquals(row, found.next());
                    }
                }
                assertEquals(null, found.next());
            }
        }
        Run repeated =
                Run.of("locate", Run.LAMBDA, Run.LAMBDA, "-p", "GAATTC", "--bed", "--sort", "position", "-o", bed);
        assertTrue(repeated.err().contains("no tabix index"));
        assertEquals(List.of("hits.bed.gz"), names());
        assertEquals(
                20,
                new String(new GZIPInputStream(Files.newInputStream(bed)).readAllBytes(), UTF_8)
                        .lines()
                        .count());
    }

    @Test
    void theReportCountsExactlyEscapesNamesAndStaysSmall() throws IOException {
        Path index = indexed(
                "><script>alert(1)</script>\n" + "GAATTC".repeat(50_000) + "\n" + ">r\nGAATTC\n".repeat(20_000));
        String page = Run.of("report", index, "-f", file("p", "a&<b>\tGAATTC\nnone\tCCCCC\n"), "-o", "-")
                .out();
        assertTrue(page.contains("140,000 hits of 2 patterns, in 20,001 of 20,001 records"), page);
        assertTrue(page.contains("&#60;script&#62;") && page.contains("a&#38;&#60;b&#62;"));
        assertFalse(page.contains("<script") || page.contains("http") || page.contains("src="));
        assertTrue(page.length() < 50_000);
    }

    @Test
    void quickListsOverAnOriginWhatNoWalkCanTake() throws IOException {
        Path index = indexed(">ring\nHKKKKKKKKKCW\n", "--circular", "all", "--alphabet", "protein");
        assertEquals(
                List.of("ring"),
                Run.of("list", index, "--quick", "--prosite", "-p", "C-x(1,3)-H")
                        .columns(2));
    }
}
