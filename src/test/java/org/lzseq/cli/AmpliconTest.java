package org.lzseq.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code amplicon} prints, and the options for edits. */
class AmpliconTest extends WithFiles {
    private Path genome() throws IOException {
        return file("g.fa", ">plus\nttGATTACAccccTGGAGCtt\n>minus\nGCTCCAggTGTTATC\n>none\nGATTACA\n");
    }

    private Run amplicon(Object... options) throws IOException {
        return Run.of(Stream.concat(
                        Stream.of("amplicon", genome(), "-F", "5'-GATTACA-3'", "-R", "GCTCCA", "-m", 1),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void writesEachFormOfItsProducts() throws IOException {
        assertEquals(
                "seqID pairName strand start end length primers forwardMismatches reverseMismatches\nplus pair + 3 19 17 F-R 0 0\nminus pair - 1 15 15 F-R 1 0\n",
                amplicon().out().replace('\t', ' '));
        assertEquals(
                "plus 2 19 pair 0 +\nminus 0 15 pair 1 -\n",
                amplicon("--bed").out().replace('\t', ' '));
        assertEquals(
                ">plus:3-19(+) pair F-R\nGATTACAccccTGGAGC\n>minus:1-15(-) pair F-R\nGATAACAccTGGAGC\n",
                amplicon("--fasta").out());
        assertEquals(
                ">plus:3-19(+) pair F-R\ncccc\n",
                amplicon("--fasta", "--trim", "--exact-end", 4).out());
        assertEquals(
                List.of("pair plus 1", "pair minus 1"),
                amplicon("--counts", "--by", "sequence").columns(0, 1, 2));
        assertEquals(
                List.of(genome() + " 2"), amplicon("--counts", "--by", "file").columns(1, 2));
    }

    @Test
    void aPairWithoutAProductIsCountedAndNamed() throws IOException {
        Run run = amplicon("--counts", "--max-length", 14);
        assertEquals(List.of("pair 0"), run.columns(0, 1));
        assertTrue(run.err().contains("'pair' has no product"));
    }

    @Test
    void editsAddTheirColumns() throws IOException {
        Path text = file("e.fa", ">s\nttGATTCACAGGtttGATACAGGtt\n");
        assertEquals(
                List.of("3 11 GATTCACAG 1 4=1D4=", "16 22 GATACAG 1 2=1I5="),
                Run.of("locate", text, "-P", "-p", "GATTACAG", "-e", 1).columns(4, 5, 6, 7, 8));
        assertTrue(Run.of("report", text, "-p", "GATTACAG", "-e", 1, "-o", "-")
                .out()
                .contains("<th class=n>1\n<tr><td>GATTACAG<td class=n>0<td class=n>2\n"));
        Run.of("locate", text, "-p", "GATTACAG", "-e", 1, "-m", 1).assertFails(2, "not both");
        Run.of("locate", text, "-p", "GATTACAG", "--all-ends").assertFails(2, "needs -e");
    }

    @Test
    void aPairNamedLikeAProbeIsNotDropped() throws IOException {
        Run.of("amplicon", genome(), "-f", file("p.tsv", "P1\tGATTACAGATTACA\tGCTCCAGCTCCAAT\nP2\tGATTACAGATTACC\n"))
                .assertFails(1, "line 2", "one primer");
    }
}
