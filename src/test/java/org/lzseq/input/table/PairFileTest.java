package org.lzseq.input.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.input.table.PairFile.Pair;

/** In the files here, $F and $R stand for a pair's primers, and $A and $B for two more. */
class PairFileTest {
    private static final String F = "GTGYCAGCMGCCGCGGTAA";
    private static final String R = "GGACTACNVGGGTWTCTAAT";
    private static final String A = "AGAGTTTGATCMTGGCTCAG";
    private static final String B = "TACGGYTACCTTGTTACGACTT";

    private final List<String> warnings = new ArrayList<>();
    private final Path file;

    PairFileTest(@TempDir Path folder) {
        file = folder.resolve("pairs");
    }

    private List<Pair> read(String text) throws IOException {
        Files.writeString(
                file, text.replace("$F", F).replace("$R", R).replace("$A", A).replace("$B", B));
        return PairFile.read(file, warnings::add);
    }

    private static Pair pair(String name, String forward, String reverse) {
        return new Pair(name, List.of(forward), List.of(reverse), 0, 0);
    }

    private void assertWarned(String part) {
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains(part), warnings.get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ACTB\t$F\t$R",
                "ACTB  $F $R\r\n",
                "\"ACTB\";\"$F\";\"$R\";;\n;;;;",
                "# forward and reverse primers\nACTB $F $R",
                "ACTB 5'-GTG YCA GCM GCC GCG GTA A-3' 5'- GGA CTA CNV GGG TWT CTA AT -3'",
                "ACTB,/5Phos/gtgycagcmgccgcggtaa,GGA CTA CIV GGG TWT CTA AT",
                "ACTB_R $R ACTB_F $F",
                "name forward reverse\nACTB $F $R",
                "#reverse\tforward\tname\n$R\t$F\tACTB",
                "Probe,Antisense,Sense,Tm,Gene,Product size\n$A,$R,$F,60,ACTB,292",
                "Assay\tForward name\tForward primer (5'-3')\tForward Tm\tRevPrimer\nACTB\t515F\t$F\t60\t$R",
                "\"name\",\"fwd\",\"rev\"\n\"1\",\"ACTB\",\"$F\",\"$R\"",
                "name\tF\tR\tmin\tmax\nACTB\t$F\t$R\tNA\t",
                "ACTB_F $F\nACTB_R $R",
                "ACTB-rev,$R\nACTB-fwd,$F",
                "ACTBF\t$F\nACTBR\t$R",
                "F_ACTB\t$F\nR_ACTB\t$R",
                "$F\tACTB_F\n$R\tACTB_R",
                "ACTB forward $F\nACTB reverse $R",
                "Gene,Direction,Sequence\nACTB,Forward,$F\n,Reverse,$R",
                "name\tpool\tseq\tlength\t%gc\nACTB_LEFT\t1\t$F\t19\t60.1\nACTB_RIGHT\t1\t$R\t20\t45",
                "name,start,end,sequence\nACTB_F,1,19,$F\nACTB_R,200,220,$R",
                "name,sequence,reverse complement\nACTB_F,$F,$A\nACTB_R,$R,$B",
                "# ordered in May\n>ACTB_F\nGTGYCAGCMG\nCCGCGGTAA\n>ACTB_R for sequencing\n$R",
                ">ACTB forward primer\n$F\n>ACTB reverse primer\n$R",
                "c 1 20 ACTB_LEFT 1 + $F pw=1;gc=0.6\nc 90 110 ACTB_RIGHT 1 - $R pw=1;gc=0.4"
            })
    void everyFormGivesTheSamePairWithoutAWarning(String text) throws IOException {
        assertEquals(List.of(pair("ACTB", F, R)), read(text));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$F\t$R\n$A\t$B", "$F $R\n$A $B", "reverse,forward\n$R,$F\n$B,$A"})
    void pairsWithoutNamesAreNumbered(String text) throws IOException {
        assertEquals(List.of(pair("pair1", F, R), pair("pair2", A, B)), read(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x $F $R 200 1500",
                "Max product size (bp),min_length,name,left,right\n\"1,500\",200.0,x,$F,$R",
                "name,f,r,min,max\nx,$F,$R,200 bp,1.5e+03"
            })
    void lengthsAreRead(String text) throws IOException {
        assertEquals(List.of(new Pair("x", List.of(F), List.of(R), 200, 1500)), read(text));
    }

    @Test
    void aTableWrittenByThePipelineIsReadExactly() throws IOException {
        assertEquals(
                List.of(
                        pair("6:forward primer", "ACG", "NN"),
                        new Pair("7:my+pair", List.of(F, A), List.of(R, B), 0, 100_000_000),
                        new Pair("8:x_F", List.of(F), List.of(R), 50, 60),
                        pair("8:x_F", A, B)),
                read("name\tforward\treverse\tmin\tmax\n6:forward primer\tACG\tNN\t0\t0\n"
                        + "7:my+pair\t$F,$A\t$R,$B\t0\t100000000\n8:x_F\t$F\t$R\t50\t60\n8:x_F\t$A\t$B\t0\t0\n"));
        assertWarned("line 5: another pair is named");
    }

    @ParameterizedTest
    @CsvSource({"LEFT,LEFT_alt1,RIGHT,RIGHT_alt0", "LEFT_1,LEFT_2,RIGHT_1,RIGHT_2"})
    void aSchemesAlternativesJoinAndItsProbesAreLeftOut(String left, String otherLeft, String right, String otherRight)
            throws IOException {
        String scheme = "# artic-bed-version v3.0\n"
                + "c\t1\t20\tS-2_1_" + left + "\t1\t+\t$F\n"
                + "c\t80\t99\tS-2_2_LEFT\t2\t+\t$A\n"
                + "c\t3\t23\tS-2_1_" + otherLeft + "\t1\t+\t$A\n"
                + "c\t40\t60\tS-2_1_PROBE_1\t1\t-\t/56-FAM/$B\n"
                + "c\t90\t110\tS-2_1_" + right + "\t1\t-\t$R\n"
                + "c\t92\t114\tS-2_1_" + otherRight + "\t1\t-\t$B\n"
                + "c\t190\t212\tS-2_2_RIGHT\t2\t-\t$B\n";
        assertEquals(List.of(new Pair("S-2_1", List.of(F, A), List.of(R, B), 0, 0), pair("S-2_2", A, B)), read(scheme));
        assertWarned("probe");
    }

    @Test
    void primersOnDifferentReferencesDoNotPair() throws IOException {
        assertEquals(
                List.of(pair("c:x", F, R), pair("d:x", A, B)),
                read("c 1 9 x_LEFT 1 + $F\nc 50 59 x_RIGHT 1 - $R\nd 1 9 x_LEFT 1 + $A\nd 50 59 x_RIGHT 1 - $B"));
    }

    @Test
    void numbersThatPairUpAreSeparatePairs() throws IOException {
        assertEquals(List.of(pair("x_1", F, R), pair("x_2", A, B)), read("x_F1 $F\nx_F2 $A\nx_R1 $R\nx_R2 $B"));
        assertWarned("number by number");
    }

    @Test
    void numbersThatDoNotPairUpAreAlternatives() throws IOException {
        assertEquals(List.of(new Pair("x", List.of(F, A), List.of(R), 0, 0)), read("x_F1 $F\nx_F2 $A\nx_R $R"));
        assertWarned("alternatives");
    }

    @Test
    void twoPrimersNamedForTheirPositionsAreAPair() throws IOException {
        assertEquals(List.of(pair("27F-1492R", A, B)), read(">27F\n$A\n>1492R\n$B"));
        assertWarned("only two primers");
    }

    @Test
    void aGeneThatEndsInRIsNoReversePrimer() throws IOException {
        assertEquals(List.of(pair("EGFR", F, R)), read("EGFR\tF\t$F\nEGFR\tR\t$R"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x $F $R 58 60|temperatures",
                "Table of primers~x $F $R|line 1: 'Table of primers' holds no primer",
                "name,oligo 1,oligo 2,Tm 1,Tm 2~x,$F,$R,58,60|column 2",
                "x $F $R nested|passed over",
                "x_F $F $A|one primer",
                "x_F $F~x_F $A~x_R $R|line 2: another primer"
            })
    void aDoubtfulReadingIsWarnedOf(String text, String warning) throws IOException {
        assertEquals(1, read(text.replace('~', '\n')).size());
        assertWarned(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# nothing|no primer pairs",
                "name,forward,reverse|no primer pairs",
                "$F~$R|line 1: a primer has neither",
                "x $F $R~y $A|line 2: 'y' has one primer",
                "x_F $F~x_R $R~y_F $A|line 3: 'y_F' has no reverse",
                "27F $A~1492R $B~515F $F~806R $R|line 1: '27F' has no reverse",
                "a_F $F~b_R $R|has no reverse",
                "x $F $A $R|more than two sequences",
                "x $F $R 60|'60' could be a length",
                "x $F $R 100 200 60|'60' could be a length",
                "x $F 60 $R 61|'60' could be a length",
                "x $F $R 500 100|above the maximum",
                "x $F $R 0 100000001|above the limit",
                "GATA $F|could be a name or a primer",
                "x $F,$A $R|line 1",
                "x_F $F x_P $A|not a forward and a reverse",
                "x $F GGACTACJVGGGTATCTAAT|'J', which is no base",
                "name,forward,reverse~x,$F,|line 2: the reverse primer is missing",
                "name,forward,reverse~x,$F,$A,$R|line 2: the row has more cells",
                "name,forward,reverse~x,$F $A,$R|could be one primer or several",
                "name,f,r,max~x,$F,$R,1.500|not a whole number",
                "name,forward,reverse complement~x,$F,$R|does not tell which two columns",
                "outer F,outer R,inner F,inner R~$A,$B,$F,$R|could both hold",
                "gene,primer,sequence~a,F1,$F~a,R1,$R~b,F1,$A~b,R1,$B|line 4: another primer",
                "c 30 54 S_1_LEFT 1 +~c 385 410 S_1_RIGHT 1 -|no primer sequence in column 7",
                "c 30 54 S_1_LEFT pool_1|no primer sequence in column 7",
                "c 30 54 S_1_LEFT 1 - $F|contradicts",
                ">x_F~>x_R~$R|line 1: 'x_F' has no sequence"
            })
    void whatCannotBeReadWithCertaintyIsRefused(String text, String cause) {
        String message = String.valueOf(assertThrows(IOException.class, () -> read(text.replace('~', '\n')))
                .getMessage());
        assertTrue(message.contains("pairs") && message.contains(cause), message);
    }

    @Test
    void aPairHasAtMost64Primers() throws IOException {
        String forward = IntStream.range(0, 63).mapToObj(i -> F + "A".repeat(i)).collect(Collectors.joining(","));
        assertEquals(63, read("x\t" + forward + "\t$R").get(0).forward().size());
        assertThrows(IOException.class, () -> read("x\t" + forward + "\t$R,$B"));
    }

    @Test
    void compressionAndEncodingAreToldFromContent() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(("x\t" + F + "\t" + R + "\r\n").getBytes(UTF_16));
        }
        assertEquals(List.of(pair("x", F, R)), PairFile.read(file, warnings::add));
    }

    @Test
    void onePrimerLosesItsNotation() throws IOException {
        assertEquals("GAATTCNCG", PairFile.primer(" 5'-/5Phos/gaa ttc icg-3'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ACGT,ACGT", "primers.tsv", "AC(GT"})
    void whatIsNoPrimerIsRefused(String written) {
        assertThrows(IOException.class, () -> PairFile.primer(written));
    }
}
