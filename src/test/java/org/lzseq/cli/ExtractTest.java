package org.lzseq.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Regions, region files and the forms of output. */
class ExtractTest extends WithFiles {
    private Path index;

    @BeforeEach
    void build() throws IOException {
        index = indexed(
                ">chr1 x\nAACCGGTTac\n>track1\nGATTACA\n>HLA-A*01:01\nCCCGGG\n>a|b,c\nTTGA\n>ring\nACGTTT\n",
                "--circular",
                "ring");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "chr1 AACCGGTTac",
                "chr1:8 Tac",
                "chr1:8- Tac",
                "chr1:-3 AAC",
                "chr1:2-4 ACC",
                "chr1:2-0,004 ACC",
                "{chr1}:2-4 ACC",
                "HLA-A*01:01 CCCGGG",
                "HLA-A*01:01:3-4 CG",
                "{HLA-A*01:01}:3-4 CG",
                "a|b,c:2-3 TG",
                "ring:5-8 TTAC"
            })
    void takesSamtoolsRegionsTypedOrFromAFile(String region, String letters) throws IOException {
        assertEquals(
                ">" + region + "\n" + letters + "\n",
                Run.of("extract", index, region).out());
        assertEquals(
                ">" + region + "\n" + letters + "\n",
                Run.of("extract", index, "-r", file("r", region + " \r\n")).out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chr1\t1\t4\ntrack1\t0\t3\nchr1\t5\t5\n",
                "track name=x\r\nbrowser position chr1:1-9\r\n# note\r\nchr1 1 4 a 0 +\r\n\r\ntrack1  0  3\r\nchr1\t5\t5\tname with spaces\t0\t-\tmore",
                "\u00ef\u00bb\u00bfchrom,start,end\n\"chr1\",\"1\",\"4\"\n,,\ntrack1,0,3\nchr1,5,5\n",
                "Regions to check\nchr1;1;4\ntrack1;0;3\nchr1;5;5;\n"
            })
    void untidyBedReadsAsClean(String bed) throws IOException {
        assertEquals(
                ">chr1:1-4\nACC\n>track1:0-3\nGAT\n>chr1:5-5\n",
                Run.of("extract", index, "-r", file("r.bed", bed)).out());
    }

    @Test
    void honoursStrandFlankWidthAndFormat() throws IOException {
        Path bed = file("r.bed", "chr1\t7\t9\t.\t0\t-\nring\t0\t2\t.\t0\t+\n");
        assertEquals(
                ">chr1:7-9(-)\ntA\n>ring:0-2(+)\nAC\n",
                Run.of("extract", index, "-r", bed, "-s").out());
        assertEquals(
                "region\tsequence\nchr1:7-9\tGTTac\nring:0-2\tTTACGT\n",
                Run.of("extract", index, "-r", bed, "--flank", 2, "--format", "tsv")
                        .out());
        assertEquals(
                "chr1\t6\t10\tchr1:7-9(-)\t0\t-\tgtAA\nring\t5\t9\tring:0-2(+)\t0\t+\tTACG\n",
                Run.of("extract", index, "-r", bed, "-s", "--flank", 1, "--format", "bed")
                        .out());
        assertEquals(
                ">chr1/rc\ngtAA\nCCGG\nTT\n",
                Run.of("extract", index, "chr1", "-i", "-w", 4).out());
    }

    @Test
    void readsBackWhatListAndLocateWrite() throws IOException {
        assertEquals(
                ">track1\nGATTACA\n",
                Run.of("extract", index, "-r", file("n", "seqID\ntrack1\n")).out());
        assertEquals(
                ">track1\nGATTACA\n",
                Run.of(
                                "extract",
                                index,
                                "-r",
                                file(
                                        "l",
                                        Run.of("list", index, "-p", "GATT", "--counts")
                                                .out()))
                        .out());
        Path table = file("t", Run.of("locate", index, "-p", "TTTAC,TGTAA").out());
        assertEquals(
                ">ring:3-8(+)\nTTTAC\n>track1:2-7(-)\nTGTAA\n",
                Run.of("extract", index, "-r", table, "-s").out());
        assertEquals("", Run.of("extract", index, "-r", file("none", "seqID\n")).out());
    }

    @Test
    void clipsWithAWarning() {
        Run run = Run.of("extract", index, "chr1:9-30", "chr1:20-30");
        assertEquals(">chr1:9-30\nac\n>chr1:20-30\n", run.out());
        assertEquals(
                2, run.err().lines().filter(line -> line.contains("clipped")).count());
    }

    @Test
    void refusesWhatItCannotPlace() throws IOException {
        Run.of("extract", index, "1:2-3").assertFails(1, "no record is named '1'", "'chr1'");
        Run.of("extract", index, "chr1:5-2").assertFails(1, "not a region");
        Run.of("extract", index, "chr1:0-2").assertFails(1, "counting from 1");
        Run.of("extract", index, "-r", file("r.bed", "chr1\t1\t2\nchr1\t1\t1.2E+08\n"))
                .assertFails(1, "r.bed, line 2", "whole numbers");
        Run.of("extract", index, "-r", file("r.bed", "chr1\t1\t2\tn\t0\tplus\n"), "-s")
                .assertFails(1, "line 1", "strand");
        Run.of("extract", index, "-r", file("r.bed", "chr9\t1\t2\n")).assertFails(1, "line 1", "'chr9'");
        Run.of("extract", Run.PROTEINS, "-i").assertFails(2, "protein");
    }
}
