package org.lzseq.input.matrix;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.failure.Setting;
import org.lzseq.input.matrix.Samples.Sample;
import org.lzseq.input.table.PatternFile;
import org.lzseq.input.table.PatternOptions;
import org.lzseq.sequence.SequenceType;

class MatrixFileTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("MA1.2.pfm"), text);
    }

    private List<CountMatrix> read(String text) throws IOException {
        return MatrixFile.read(write(text), warnings::add);
    }

    private static void assertCounts(double[][] expected, CountMatrix matrix) {
        assertEquals(expected.length, matrix.width());
        for (int column = 0; column < expected.length; column++) {
            for (int letter = 0; letter < expected[column].length; letter++) {
                assertEquals(expected[column][letter], matrix.count(column, letter), 1e-9);
            }
        }
    }

    private void assertRefused(String text, int line, String cause) {
        String message = String.valueOf(
                assertThrows(IOException.class, () -> read(text), text).getMessage());
        assertTrue(message.contains("MA1.2.pfm, line " + line + ": ") && message.contains(cause), message);
    }

    @Test
    void everyFormatGivesTheSameCounts() throws IOException {
        for (Sample sample : Samples.ALL) {
            List<CountMatrix> matrices = read(sample.text());
            assertEquals(
                    List.of(sample.id() + " " + sample.label()),
                    matrices.stream()
                            .map(matrix -> matrix.id() + " " + matrix.label())
                            .toList());
            assertCounts(Samples.COUNTS, matrices.get(0));
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void joinedFilesGiveAllMatricesAndOneWarningForRepeatedNames() throws IOException {
        for (Sample sample : Samples.ALL) {
            if (!sample.id().equals("MA1.2")) {
                warnings.clear();
                List<CountMatrix> matrices = read(sample.text().repeat(3));
                assertEquals(3, matrices.size());
                assertCounts(Samples.COUNTS, matrices.get(2));
                assertEquals(
                        1,
                        warnings.stream()
                                .filter(warning -> warning.contains("more than one"))
                                .count());
            }
        }
    }

    @Test
    void readsCompressedWideTextWithWindowsLineEnds() throws IOException {
        Path file = folder.resolve("MA1.2.pfm.gz");
        for (Sample sample : Samples.ALL) {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
                out.write(sample.text().replace("\n", "\r\n").getBytes(UTF_16));
            }
            CountMatrix matrix = MatrixFile.read(file, warnings::add).get(0);
            assertEquals(sample.id(), matrix.id());
            assertCounts(Samples.COUNTS, matrix);
        }
    }

    @Test
    void probabilitiesAreMultipliedByTheStatedSites() throws IOException {
        assertEquals(
                150,
                read(Samples.MEME.replace("nsites= 20", "nsites= 300")).get(0).count(0, 0));
    }

    @Test
    void readsProteins() throws IOException {
        String meme = "MEME version 4\nALPHABET= ACDEFGHIKLMNPQRSTVWY\nMOTIF p\nletter-probability matrix:\n"
                + "0 ".repeat(18) + "1 0\n0 0 1" + " 0".repeat(17);
        assertEquals("WD", read(meme).get(0).label());
        String table = "A R N D C Q E G H I L K M F P S T W Y V\n0 7" + " 0".repeat(18);
        assertEquals("R", read(table).get(0).label());
    }

    @Test
    void sumsSettleASquareTable() throws IOException {
        double[][] counts = {{7, 1, 1, 1}, {6, 2, 2, 0}, {0, 0, 9, 1}, {5, 5, 0, 0}};
        assertCounts(counts, read("7 1 1 1\n6 2 2 0\n0 0 9 1\n5 5 0 0\n").get(0));
        assertCounts(counts, read("7 6 0 5\n1 2 0 5\n1 2 9 0\n1 0 1 0\n").get(0));
        assertCounts(
                counts, read("1 7 1 1 1\n2 6 2 2 0\n3 0 0 9 1\n4 5 5 0 0\n").get(0));
        String both = "0 1 0 0\n0 0 1 0\n0 0 0 1\n1 0 0 0\n";
        assertRefused(both, 1, "its rows or its columns");
        assertRefused(">m\n9 1 0 0\n0 0 3 0\n0 0 0 5\n7 0 0 0\n", 2, "its rows or its columns");
        assertEquals(20, read(">CGTA\thomer\t5.0\n" + both).get(0).count(0, 1));
    }

    @Test
    void entriesWithoutNumbersAreLeftOutWithAWarning() throws IOException {
        assertEquals(1, read("AC  M0\n//\n" + Samples.TRANSFAC).size());
        assertEquals(
                "M2",
                read("Motif M1\nPos A C G T\n\nMotif M2\nPos A C G T\n1 0 0 1 0\n")
                        .get(0)
                        .id());
        assertEquals(2, warnings.size());
    }

    @Test
    void malformedFilesNameTheLineAndCause() {
        assertRefused(Samples.MEME.replace("w= 3", "w= 4"), 11, "has 3 rows");
        assertRefused(Samples.MEME.replace("0 1 0 0", "0 1 1 0"), 13, "add up to 2");
        assertRefused(Samples.MEME.replace("0 1 0 0", "0 1 0"), 13, "expected 4 numbers");
        assertRefused(Samples.MEME.replace("nsites= 20", "nsites= many"), 11, "not a count");
        assertRefused(Samples.MEME.replace("letter-probability", "log-odds"), 10, "only log-odds");
        assertRefused(Samples.MEME.replace("ACGT", "ACGTm"), 3, "alphabet");
        assertRefused(Samples.MEME + "MOTIF M2\n", 16, "cut short");
        assertRefused(Samples.JASPAR.replace("20", "-1.5"), 3, "log-odds");
        assertRefused(Samples.JASPAR.replace("20", "2,5"), 3, "decimal point");
        assertRefused(Samples.JASPAR.replace("20", "2f"), 3, "not a number");
        assertRefused(Samples.JASPAR.replace("G  [", "C  ["), 2, "'ACCT'");
        assertRefused(Samples.JASPAR.replace("9]", "9"), 5, "cut short");
        assertRefused(Samples.TRANSFAC.replace("02  0 0 20 0  C\n", ""), 10, "a row is missing");
        assertRefused(">m\n" + Samples.SHARES + "0.5 0 0 0\n0 0 0 1\n", 1, "position 4");
        assertRefused(">m\n" + Samples.SHARES + "NA NA NA NA\n" + Samples.SHARES, 5, "expected a row");
        assertRefused(Samples.SHARES + "\n" + Samples.SHARES, 5, "a second matrix");
        assertRefused(">m\n" + "1 2 3 4\n".repeat(1001), 1002, "at most 1000");
        assertRefused(">chr1\nACGTACGT\n", 2, "sequences");
    }

    @Test
    void aMatrixFileGivenAsPatternsNamesTheSetting() throws IOException {
        for (Sample sample : Samples.ALL) {
            Path file = write(sample.text().repeat(sample.text().endsWith("\n") ? 20 : 1));
            PatternOptions options = new PatternOptions(SequenceType.DNA);
            IOException e = assertThrows(
                    IOException.class, () -> PatternFile.read(file, options, (name, pattern) -> {}), sample.text());
            assertTrue(String.valueOf(e.getMessage()).endsWith("use " + Setting.MATRIX), sample.text());
        }
    }

    @Test
    void patternFilesDoNotLookLikeMatrices() {
        for (String patterns : List.of(
                "A\nC\nG\nT\n",
                "MEME\nMOTIF\nALPHABET\n",
                "A C G T\nACG TAC GT\n",
                ">MEME version 4\nACGT\n",
                "# MEME version 4\nACGT\n",
                ">p\n1 acgtacgtac gtacgt\n",
                "@r\nACGTACG\n+\n1,2,3,4\n@s\nACGTACG\n+\n1,2,3,4\n",
                "kmer,a,b,c\nA,1,2,3\nC,1,2,3\nG,1,2,3\nT,1,2,3\nAA,1,2,3\n",
                "1 ACGT 3 4\n2 GGCC 5 6\n",
                "AC ACGT\nP0 GGCC\nXX TTAA\n",
                "ID   X; PATTERN.\nAC   PS00001;\nPA   N-{P}-[ST].\n//\n",
                "ref\t25\t50\tS_1_LEFT\t1\t+\tAACA\nref\t75\t99\tS_1_RIGHT\t1\t-\tGGTA\n")) {
            assertFalse(MatrixFile.looksLikeOne(patterns), patterns);
        }
    }

    @Test
    void mutatedFilesAreReadOrRefusedInOneLine() throws IOException {
        List<String> pieces = List.of(
                "",
                " ",
                "\n",
                "\n\n",
                "\t",
                "-",
                ",",
                "\"",
                ">",
                "[",
                "~",
                "=",
                "0",
                "A",
                "1e999",
                "1e308",
                "//",
                "\0",
                "\u00df",
                "\nP0 ",
                "\nMOTIF",
                "\nALPHABET ",
                "\nA C G T\n");
        Random random = new Random(1);
        int refused = 0;
        int rounds = 3000;
        for (int round = 0; round < rounds; round++) {
            StringBuilder text = new StringBuilder(
                    Samples.ALL.get(round % Samples.ALL.size()).text());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + random.nextInt(random.nextInt(8) == 0 ? 200 : 3),
                        pieces.get(random.nextInt(pieces.size())));
            }
            MatrixFile.looksLikeOne(text.toString());
            try {
                assertFalse(read(text.toString()).isEmpty());
            } catch (IOException e) {
                refused++;
                String message = String.valueOf(e.getMessage());
                assertTrue(message.contains("MA1.2.pfm") && message.lines().count() == 1, message);
            }
        }
        assertTrue(refused > rounds / 10 && refused < rounds * 9 / 10, refused + " refused");
    }
}
