package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.fastq.FastqReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sequence files as people have them give what a clean one gives, or one clear line. */
class SequenceFilesTest extends WithFiles {
    private static final String ONE = ">one first record\nACGTacgtNNRYACGTAC\n";
    private static final String CLEAN = ONE + ">empty\n>two\nGGGTTTAAACCC\n";

    private String readBack(byte[] content) throws IOException {
        return Run.of("extract", file("any name", content)).out();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">one first record\r\nACGTacgtNNRYACGTAC\r\n>empty\r\n>two\r\nGGGTTTAAACCC\r\n",
                ">one first record\rACGTacgtNNRYACGTAC\r>empty\r>two\rGGGTTTAAACCC\r",
                ">one first record\r\nACGTacgt\rNNRYACGTAC\n>empty\n>two\rGGGTTTAAACCC",
                "\u00ef\u00bb\u00bf>one first record\nACGTacgtNNRYACGTAC\n\u00ef\u00bb\u00bf>empty\n>two\nGGGTTTAAACCC\n\u001a",
                "\n\n> one first record  \nA\n\nCGTacgtNNRYAC\nGTAC\n \n>empty\n\n >two\nGGG TTT\tAAA\u00c2\u00a0CCC \n\n",
                "# made today\n;old\n>one first record\n;note\nACGTacgtNNRYACGTAC\n#x\n>empty\n>two\nGGGTTTAAACCC\n",
                ">one first record\n        1 ACGTacgtNN\n       11 RYACGTAC\n//\n>empty\n>two\n  GGGTTTAAAC CC     12\n",
                "@one first record\nACGTacgtNNRYACGTAC\n+\n@IIIIIIIIIIIIIIIII\n@empty\n\n+\n\n@two\nGGGTTTAAACCC\n+two\n+IIIIIIIIIII",
                "@one first record\r\nACGTacgtN\r\nNRYACGTAC\r\n+\r\n#IIIIIIII\r\n@IIIIIIII\r\n@empty\n+\n@two\nGGGTTT\nAAACCC\n+\n;IIIII\n+IIIII\n\n"
            })
    void untidyTextReadsAsClean(String text) throws IOException {
        assertEquals(CLEAN, readBack(text.getBytes(ISO_8859_1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void wideEncodingsReadAsClean(String charset) throws IOException {
        assertEquals(CLEAN, readBack(("\ufeff" + CLEAN).getBytes(charset)));
        if (charset.startsWith("UTF-16")) {
            assertEquals(CLEAN, readBack(CLEAN.getBytes(charset)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bgzf", "bzip2", "xz", "zstd"})
    void joinedMembersAreAllReadEvenFromASlowPipe(String kind) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(compress(kind, ONE));
        joined.write(compress(kind, CLEAN.substring(ONE.length())));
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(joined.toByteArray()) {
            @Override
            public int read(byte[] into, int at, int length) {
                return super.read(into, at, Math.min(1, length));
            }

            @Override
            public int available() {
                return 0;
            }
        });
        try {
            assertEquals(CLEAN, Run.of("extract", "-").out());
        } finally {
            System.setIn(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bgzf", "bzip2", "xz", "zstd"})
    void aCompressedFileCutAnywhereIsRefusedAndLeavesNothing(String kind) throws IOException {
        byte[] whole = compress(kind, CLEAN);
        for (int length = 0; length < whole.length; length++) {
            Run.of("index", file("cut", Arrays.copyOf(whole, length))).assertFails(1, "cut");
            assertEquals(List.of("cut"), names());
        }
    }

    @Test
    void aFlippedBitInGzipIsRefused() throws IOException {
        byte[] whole = compress("gzip", CLEAN);
        whole[whole.length - 6] ^= 1;
        Run.of("index", file("x.gz", whole)).assertFails(1, "x.gz", "corrupt");
    }

    @Test
    void samAndBamGiveEachReadOnceAsItWasSequenced() throws IOException {
        Path sam = file(
                "r.sam",
                "@HD\tVN:1.6\n@SQ\tSN:c\tLN:99\nr1\t4\t*\t0\t0\t*\t*\t0\t0\tACGTN\tIIIII\n"
                        + "r2\t16\tc\t5\t9\t4M\t*\t0\t0\tAACC\t*\nr2\t256\tc\t9\t0\t4M\t*\t0\t0\tGGTT\t*\n");
        Path bam = folder.resolve("r.bam");
        try (var in = SamReaderFactory.make().open(sam);
                var out = new SAMFileWriterFactory().makeBAMWriter(in.getFileHeader(), true, bam)) {
            in.forEach(out::addAlignment);
        }
        assertEquals(">r1\nACGTN\n>r2\nGGTT\n", Run.of("extract", sam).out());
        assertEquals(">r1\nACGTN\n>r2\nGGTT\n", Run.of("extract", bam).out());
        byte[] bytes = Files.readAllBytes(bam);
        Run.of("index", file("cut.bam", Arrays.copyOf(bytes, bytes.length - 28)))
                .assertFails(1, "end block");
    }

    @Test
    void fastqReadsAsHtsjdkReadsIt() throws IOException {
        StringBuilder expected = new StringBuilder();
        try (var reads = new FastqReader(new File("test-genomes/reads.fq.gz"))) {
            reads.forEach(read -> expected.append('>')
                    .append(read.getReadName())
                    .append('\n')
                    .append(read.getReadString())
                    .append('\n'));
        }
        assertEquals(
                expected.toString(),
                Run.of("extract", "test-genomes/reads.fq.gz", "-w", 0).out());
    }

    @Test
    void headersAndResiduesComeBackAsTheyWere() throws IOException {
        String text =
                ">caf\u00e9 legacy\tx\nAUGuuTtU-.*NRY\n>caf\u00c3\u00a9 " + "long ".repeat(100_000) + "end\nUUTT\n";
        assertEquals(text, readBack(text.getBytes(ISO_8859_1)));
        Path index = indexed(text);
        assertEquals(
                List.of("caf\u00e9", "caf\u00c3\u00a9"),
                Run.of("list", index, "-p", "TTTT").columns(2));
        assertEquals(
                ">caf\u00e9:2-3\nUG\n",
                Run.of("extract", index, "-r", file("r", "caf\u00e9:2-3\n")).out());
    }

    @ParameterizedTest
    @CsvSource({
        "NNNNNNNN,MKVLEEF,protein",
        "ACGTTGCA,MKVLEEF,protein",
        "NNNN,ACGTRACGT,dna",
        "ACGU,UUAT,rna",
        "MKRSW,HDGA,protein"
    })
    void theWholeCollectionDecidesTheAlphabet(String first, String second, String alphabet) throws IOException {
        Path index = indexed(">a\n" + first.repeat(5) + "\n>b\n" + second + "\n");
        assertTrue(Run.of("info", index, "--json").out().contains("\"alphabet\": \"" + alphabet + "\""));
    }

    @Test
    void repeatedNamesAreAllIndexedWithOneWarning() throws IOException {
        Path reads = file("r.fa", ">r 1\nACGT\n>r 2\nACGT\n>r 3\nACGT\n>s\nCC\n");
        assertEquals(
                1,
                Run.of("index", reads, "-q")
                        .err()
                        .lines()
                        .filter(line -> line.contains("2 of the records repeat"))
                        .count());
        assertEquals(List.of("r", "r", "r"), Run.of("list", reads, "-p", "ACGT").columns(2));
        Run.of("extract", reads, "r:1-2").assertFails(1, "several records are named 'r'");
    }

    @Test
    void namesOfEveryLengthComeBackWhole() throws IOException {
        List<String> names = IntStream.range(1, 300)
                .mapToObj(length -> "\u00e9!".repeat(length).substring(0, length))
                .toList();
        Path index = indexed(names.stream()
                .map(name -> ">" + name + (name.length() % 3 == 0 ? "" : "\tx") + "\nAC\n")
                .collect(Collectors.joining()));
        assertEquals(names, Run.of("locate", index, "-p", "AC").columns(0));
    }

    @Test
    void aListNamesTheFiles() throws IOException {
        Path a = file("a b.fa", ">a\nACGT\n");
        Path b = file("b.fa", ">b\nTTACGT\n");
        Run.of("index", "-X", file("list", "# genomes\r\n" + a + "\r\n\r\n" + b), "-o", folder.resolve("all.lzi"))
                .out();
        assertEquals(
                List.of(a + " 2", b + " 2"),
                Run.of("list", folder.resolve("all.lzi"), "-p", "ACGT", "--by", "file", "--counts")
                        .columns(2, 3));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("", "empty"),
                Arguments.of(">a\nAC\n>\nGT\n", "line 3: a bare '>'"),
                Arguments.of(">a\r\nAC\r\nGT>b\r\nAC\r\n", "line 3: '>' inside a sequence"),
                Arguments.of(">a\nAC$GT\n", "line 2: '$'"),
                Arguments.of(">a\nACGT\nchr2\nACGT\n", "line 3: '2' is not a residue"),
                Arguments.of(">a\n40 40 38\n", "line 2"),
                Arguments.of(">a\n" + "ACGT".repeat(50) + "\nORIGIN\nACGT\n", "line 3: 'O' is not a nucleotide"),
                Arguments.of(">a\nAC\0\0\0\0", "line 2: byte 0x0"),
                Arguments.of(">" + "x".repeat(5_000_000), "line 1: the line is longer than"),
                Arguments.of("@a\nACGT\n+\nIIII\n@b\nAC", "line 5: the FASTQ record is cut short"),
                Arguments.of("@a\nACGT\n+\nIII\n@b\nAC\n+\nII\n", "line 1: the FASTQ record has 4 bases"),
                Arguments.of("@a\nACGT\n+\nIIIII\n", "line 1: the FASTQ record has 4 bases"),
                Arguments.of("@a\nACGT\n+\nII\n@b\nAC\n+\nII\n", "line 6"),
                Arguments.of("LOCUS       NC_001416  48502 bp\n", "GenBank"),
                Arguments.of("ID   X56734; SV 1; linear\n", "EMBL"),
                Arguments.of("<!DOCTYPE html>\n<html>", "HTML"),
                Arguments.of("{\\rtf1\\ansi >a", "RTF"),
                Arguments.of("PK\3\4[Content_Types].xml", "spreadsheet"),
                Arguments.of("name,sequence\na,ACGT\n", "spreadsheet"),
                Arguments.of("ACGT\n", "not FASTA or FASTQ"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void badInputIsNamedAndLeavesNoIndex(String content, String cause) throws IOException {
        Run.of("index", file("bad.fa", content)).assertFails(1, "bad.fa", cause);
        assertEquals(List.of("bad.fa"), names());
    }

    @Test
    void aMissingFileAndAForcedAlphabetAreChecked() throws IOException {
        Run.of("index", folder.resolve("absent.fa")).assertFails(1, "absent.fa", "no such file");
        Run.of("index", folder).assertFails(1, "folder");
        Run.of("index", file("p.fa", ">p\nMKVLE\n"), "--alphabet", "dna").assertFails(1, "line 2: 'L'");
    }
}
