package org.lzseq.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices, regular expressions and translated peptides at the command line, with rows worked out by hand. */
class PatternKindsTest extends WithFiles {
    private Path genome() throws IOException {
        return file("g.fa", ">s\nttATGAAATGGtgaNNNNCCATTTCATc\n");
    }

    private Path matrix() throws IOException {
        return file("m.jaspar", ">M1 start\nA [ 10 0 0 ]\nC [ 0 0 0 ]\nG [ 0 0 10 ]\nT [ 0 10 0 ]\n");
    }

    @Test
    void aMatrixAddsItsScoreAndPValue() throws IOException {
        // Each letter weighs log2(10.025 / 10.1 / 0.25), and one word in 64 has them all.
        assertEquals(
                List.of(
                        "M1 start + 3 ATG 5.97 1.56e-02",
                        "M1 start + 8 ATG 5.97 1.56e-02",
                        "M1 start - 20 ATG 5.97 1.56e-02",
                        "M1 start - 25 ATG 5.97 1.56e-02"),
                Run.of("locate", genome(), "--matrix", matrix(), "--pvalue", 0.02)
                        .columns(1, 2, 3, 4, 6, 7, 8));
        assertTrue(Run.of("locate", genome(), "--matrix", matrix(), "--min-score", 5, "--bed")
                .out()
                .startsWith("s\t2\t5\tM1\t18\t+\n"));
        assertTrue(Run.of("count", genome(), "--matrix", matrix()).err().contains("'M1' cannot reach the threshold"));
        assertEquals(
                2,
                Run.of("report", genome(), "--matrix", matrix(), "--pvalue", 0.02, "-o", "-")
                                .out()
                                .split("<svg class=logo", -1)
                                .length
                        - 1);
    }

    @Test
    void anExpressionIsNotSplitAtItsCommasOrBars() throws IOException {
        assertEquals(
                List.of("5 8", "15 18"),
                Run.of("locate", genome(), "-P", "--regex", "-p", "GA{2,3}|N+").columns(4, 5));
        Path list = file("r.txt", "GA{2,3}|N+\n(CC|GG)[AT]\n");
        assertEquals(
                List.of("GA{2,3}|N+ 2", "(CC|GG)[AT] 2"),
                Run.of("count", genome(), "-P", "--regex", "-f", list).columns(1, 2));
        Path table = file("r.csv", "name,pattern\ngap,N{2,}\nstart,^\\w{2}ATG\n");
        assertEquals(
                List.of("gap 1", "start 1"),
                Run.of("count", genome(), "-P", "--regex", "-f", table).columns(0, 2));
    }

    @Test
    void aPeptideIsFoundOnBothStrandsInTheChosenCode() throws IOException {
        assertEquals(
                List.of("+ 3 11 ATGAAATGG MKW", "- 19 27 ATGAAATGG MKW"),
                Run.of("locate", genome(), "--translate", "-p", "MKW").columns(3, 4, 5, 6, 7));
        assertEquals(
                List.of("1", "0"),
                Run.of("count", genome(), "--translate", "--genetic-code", 2, "-f", file("p.txt", "MKWW\nMKW*\n"))
                        .columns(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N+",
                "G{3,}A",
                "[^AC]GGT",
                "GA+TC",
                "GA*TC",
                "GAT|TAC",
                "A.*C",
                "[AG]GT",
                "GA.TC",
                "TTGACAGGN*TATAAT"
            })
    void whatLooksLikeAnExpressionNamesTheFlag(String pattern) throws IOException {
        Run.of("count", genome(), "-p", pattern).assertFails(1, "--regex");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--regex -p A -m 1",
                "--regex -p A --prosite",
                "--translate -p MK -e 1",
                "-p A --genetic-code 2",
                "--translate -p MK --genetic-code 7",
                "-p A --pvalue 0.1",
                "M -p A",
                "M -m 1",
                "M --regex",
                "M --pvalue 0",
                "M --pvalue 0.1 --min-score 2",
                "M --background 1,2",
                "M --background gc"
            })
    void aSenselessCombinationIsAUsageError(String options) throws IOException {
        Run.of(("count " + genome() + " " + options.replaceFirst("^M", "--matrix " + matrix())).split(" "))
                .assertFails(2);
    }

    @Test
    void marksThatCouldBeAnExpressionAreNotDroppedSilently() throws IOException {
        assertTrue(Run.of("count", genome(), "-p", "^ATG").err().contains("--regex"));
        assertTrue(Run.of("count", genome(), "-p", "GGGA+GGGA+GGGA+GGG").err().contains("--regex"));
        Run.of("count", Run.PROTEINS, "-p", "MK{42}LL").assertFails(1, "--regex");
        Run.of("count", Run.PROTEINS, "-p", "K[st]P").assertFails(1, "--regex");
        assertEquals(List.of("2"), Run.of("count", genome(), "-p", "+A+TG+AAA").columns(2));
    }

    @Test
    void aBareTableThatIsCutShortIsNotReadTheOtherWayRound() throws IOException {
        Run.of("count", genome(), "--matrix", file("m.pfm", ">cut\n0 9 0 9\n0 0 9 0\n9 0 0 0\n"))
                .assertFails(1, "m.pfm");
    }

    @Test
    void theHelpGroupsTheOptionsByJob() {
        assertTrue(
                Run.of("locate", "--help")
                        .out()
                        .matches(
                                "(?s).*Patterns:.*--regex.*Matching:.*--max-gaps.*Weight matrices:.*--pvalue.*Results:.*--bed.*"));
    }

    @Test
    void onlyPatternsWithErrorsHaveBestHits() throws IOException {
        Run.of("locate", genome(), "--matrix", matrix(), "--best").assertFails(2, "--best");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A^C", "ATG$AAA", "A{0}", "^", "^$", "()"})
    void anExpressionThatCanMatchNoLetterHasNoHits(String expression) throws IOException {
        assertEquals(
                List.of("0"),
                Run.of("count", genome(), "--regex", "-p", expression).columns(2));
    }

    @Test
    void anAmbiguityCodeInAnExpressionGetsAWarning() throws IOException {
        assertTrue(Run.of("count", genome(), "--regex", "-p", "ATGRAA").err().contains("matches only itself"));
        assertFalse(Run.of("count", genome(), "--regex", "-p", "\\wN+").err().contains("warning"));
    }
}
