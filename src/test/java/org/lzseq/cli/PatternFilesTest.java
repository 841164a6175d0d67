package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pattern files as saved or typed, and the errors of malformed patterns. */
class PatternFilesTest extends WithFiles {
    private Run count(String source, String patterns) throws IOException {
        return Run.of("count", source, "-f", file("patterns", patterns.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EcoRI\tGAATTC\nBamHI\tGGATCC\n",
                "\ufeffEcoRI,GAATTC\r\n,\r\n\r\nBamHI,GGATCC",
                "sep=;\rname;sequence\r\"EcoRI\";\"gaattc\"\rBamHI;GGATCC;\r",
                "My enzymes, as of May,,\n\nEnzyme,Supplier,Recognition site\nEcoRI,\"A, B\",GAATTC\nBamHI,C,GGATCC\n",
                "Exported 2024-01-05\nEcoRI\tGAATTC\nBamHI\tGGATCC\n",
                "Primer,Sequence (5'-3'),Tm\nEcoRI,5'-GAA TTC-3',55\nBamHI,5\u2032-GGATCC-3\u2032,56\n",
                "GAATTC\tEcoRI\nGGATCC\tBamHI\n",
                "name,seq,note\nEcoRI,GAATTC,\"two\nlines\"\nBamHI,GGATCC,\n",
                "sequence,name\nGAATTC,EcoRI\nGGATCC,BamHI\n",
                "# sites\n  EcoRI \u00a0 GAATTC\u00a0\nBamHI GGA TCC\n",
                "name pattern\nEcoRI GAATTC\nBamHI 5'-GGATCC-3'\n",
                ",EcoRI,GAATTC\n,BamHI,GGATCC\n",
                ">EcoRI a site\nGAA\nttc\n\n> BamHI\nGGATCC\n",
                "@EcoRI\nGAATTC\n+\n@IIIII\n@BamHI x\nGGATCC\n+\n#IIIII\n"
            })
    void namedPatternsReadAsClean(String text) throws IOException {
        assertEquals(
                List.of("EcoRI GAATTC 10", "BamHI GGATCC 10"),
                count(Run.LAMBDA, text).columns(0, 1, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GAATTC\nGGATCC\n",
                "Sequence\ngaa ttc\n5'-GGA TCC-3'\n",
                "Sites to check today\n\"GAATTC\",\nGGATCC,\n"
            })
    void barePatternsAreNamedAfterThemselves(String text) throws IOException {
        assertEquals(
                List.of("GAATTC GAATTC", "GGATCC GGATCC"),
                count(Run.LAMBDA, text).columns(0, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Peptide\n", "SEQUENCE\n", "Results table\n", "Identified\n", "Run of May\npeptide\n"})
    void aHeadingIsNotSearchedAsAPeptide(String heading) throws IOException {
        Run run = count(Run.PROTEINS, heading + "MNNQRKK\nTGKPSIN\n");
        assertEquals(List.of("MNNQRKK", "TGKPSIN"), run.columns(1));
        assertEquals(!heading.isEmpty(), run.err().contains("line 1"));
    }

    @Test
    void aHeadingsWordMayBeData() throws IOException {
        assertEquals(
                List.of("p1 PEPTIDE", "p2 MKV"),
                count(Run.PROTEINS, "p1,PEPTIDE\np2,MKV\n").columns(0, 1));
        assertEquals(
                List.of("p MKV"),
                count(Run.PROTEINS, ",Values\nid,peptide\np,MKV\n").columns(0, 1));
        assertEquals(List.of("PEPTIDE"), count(Run.PROTEINS, "PEPTIDE\n").columns(1));
        assertEquals(
                List.of("forward GAATTC", "reverse GGATCC"),
                count(Run.LAMBDA, "forward GAATTC\nreverse GGATCC\n").columns(0, 1));
        assertEquals(
                List.of("mkv MKV"),
                count(Run.PROTEINS, "NAME\tPEPTIDE\nmkv\tmkv\n").columns(0, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "a,GAATTC/b,/=line 2: 'b' has no pattern",
                "GAATTC,GGATCC/=line 1: several columns could hold the patterns: 1 and 2; choose one with --pattern-column",
                "a,GAATTC,GGATCC/=line 1: several columns",
                "name,forward,reverse/a,GAATTC,GGATCC/=line 1: several columns",
                "a,GAATTE/b,GGATCC/=line 1: pattern 'a', column 6",
                "name,pattern/=no patterns",
                "MKVLEEF/=a peptide needs a protein index"
            })
    void whatIsAmbiguousOrWrongIsRefused(String text, String cause) throws IOException {
        count(Run.LAMBDA, text.replace('/', '\n')).assertFails(1, cause);
    }

    @Test
    void readsPrositeEntriesAndKeepsCommasInParentheses() throws IOException {
        Path index = indexed(">p\nMNASCWWC\n");
        Path dat = file(
                "prosite.dat",
                "CC   *****\n//\nID   ASN; PATTERN.\nAC   PS00001;\nPA   N-{P}-\nPA   [ST]-{P}.\n//\nID   PROF; MATRIX.\nAC   PS50001;\n//\n");
        assertEquals(
                List.of("PS00001 N-{P}-[ST]-{P}. NASC"),
                Run.of("locate", index, "--prosite", "-f", dat).columns(1, 2, 6));
        Run.of("locate", index, "-f", dat).assertFails(1, "add --prosite");
        assertEquals(
                List.of("CWWC", "MN"),
                Run.of("locate", index, "--prosite", "-p", "C-x(2,4)-C,<MN").columns(6));
        assertEquals(
                List.of("z CWWC"),
                Run.of("locate", index, "--prosite", "-f", file("t", "z,C-x(2,4)-C\n"))
                        .columns(1, 6));
        Run.of("locate", index, "-p", "C-x(2,4)-C").assertFails(1, "column 2", "add --prosite");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "A-[ST 3",
                "A-x(4,2) 3",
                "A-x(2 6",
                "A--C 3",
                "A>-C 3",
                "A-[G>]-C 5",
                "A-{} 3",
                "A-x(0,5000) 3",
                "A-x(99999999999) 3",
                "x(0,3) 1",
                "A-7 3"
            })
    void aMalformedPrositePatternIsRefusedByColumn(String pattern, int column) throws IOException {
        Run.of("count", indexed(">p\nMKVLE\n"), "--prosite", "-p", pattern)
                .assertFails(1, "'" + pattern + "', column " + column + ":");
    }
}
