package org.lzseq.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of patterns and regions as other tools write them. In these sources, ; ends a line and ~ is a tab. */
class TablesTest extends WithFiles {
    private static final String DNA = ">c\nAAGAATTCACGTGGATCC\n";
    private static final String PROTEIN = ">p\nMKLVNEMTEFAKTCVADESR\n";

    private Run run(String command, String fasta, String option, String table, String options) throws IOException {
        return Run.of(Stream.concat(
                        Stream.of(
                                command,
                                file("s.fa", fasta),
                                option,
                                file("table", table.replace(';', '\n').replace('~', '\t'))),
                        Stream.ofNullable(options).flatMap(words -> Stream.of(words.split(" "))))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            quoteCharacter = '`',
            value = {
                "gene_id,UID,seq;G1,L1,GAATTCACG;G1,L2,GTGGATCC==L1 GAATTCACG 1;L2 GTGGATCC 1",
                "sgRNA,sequence,gene;s1,GAATTCACG,G1;s2,GTGGATCC,G1==s1 GAATTCACG 1;s2 GTGGATCC 1",
                "s1,GAATTCACG,TP53;s2,GTGGATCC,TP53==s1 GAATTCACG 1;s2 GTGGATCC 1",
                "sgRNA Target Sequence~Target Context Sequence~PAM Sequence;GAATTCACG~AAGAATTCACGTGGA~TGG==GAATTCACG GAATTCACG 1",
                "c~2~11~S_1_LEFT~1~+~GAATTCACG==S_1_LEFT GAATTCACG 1",
                "EcoRI~G^AATTC;BsaI~GGTCTC(1/5);GATA~WGATAR==EcoRI GAATTC 2;BsaI GGTCTC 0;GATA WGATAR 0",
                "/5Phos/GAATTCACG;rGrArArUrUrCrA==/5Phos/GAATTCACG GAATTCACG 1;rGrArArUrUrCrA GAAUUCA 1",
                "a~~GAATTC;longer~GGATCC;c,CACG==a GAATTC 2;longer GGATCC 2;c CACG 2",
                "id,fwd,rev;x,GAATTC,GGATCC=--pattern-column REV=x GGATCC 2",
                "GAATTC~GGATCC~x=--pattern-column 1 --name-column 3=x GAATTC 2",
                "G^AATTC~EcoRI;GGTCTC(1/5)~BsaI==EcoRI GAATTC 2;BsaI GGTCTC 0",
                "A*G=--literal=A*G A*G 0"
            })
    void nucleotideTablesGiveTheirPatterns(String table, String options, String rows) throws IOException {
        assertEquals(
                rows, String.join(";", run("count", DNA, "-f", table, options).columns(0, 1, 2)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "ALB~LVNEMTEFAK==LVNEMTEFAK 1",
                "LVNEMTEFAK~ALB;TCVADESR~TP53==LVNEMTEFAK 1;TCVADESR 1",
                "mKLVNEMTEFAK;TCVADESR==MKLVNEMTEFAK 1;TCVADESR 1",
                "PEPTIDE;TCVADESR==PEPTIDE 0;TCVADESR 1",
                "mklvnem;TCVADESR==MKLVNEM 1;TCVADESR 1",
                "_LVNEM(Oxidation (M))TEFAK_;K.LVNEMTEFAK.T==LVNEMTEFAK 1;LVNEMTEFAK 1",
                "Modified.Sequence~Stripped.Sequence;LVNEM(UniMod:35)TEFAK~LVNEMTEFAK==LVNEMTEFAK 1",
                "Peptide~Modified Peptide~Prev AA~Peptide Length;LVNEMTEFAK~LVNEM[147]TEFAK~K~10==LVNEMTEFAK 1",
                "PEPTIDE~MODIFIED PEPTIDE;LVNEMTEFAK~LVNEM[147]TEFAK==LVNEMTEFAK 1",
                "SpecId~Label~Peptide~Proteins;DefaultDirection~-~;a~1~K.LVNEMTEFAK.T~P1==LVNEMTEFAK 1",
                "Sequence~N-term cleavage window~Proteins;LVNEMTEFAK~__MKLV~P1==LVNEMTEFAK 1",
                "PSMId~score~peptide~proteinIds;a~1.5~K.LVNEM[16]TEFAK.T~P1~P2==LVNEMTEFAK 1"
            })
    void peptideTablesGiveTheirPeptides(String table, String options, String rows) throws IOException {
        assertEquals(
                rows,
                String.join(";", run("count", PROTEIN, "-f", table, options).columns(1, 2)));
    }

    @Test
    void aLoneSugarOrCodeIsWarnedOf() throws IOException {
        assertTrue(run("count", DNA, "-f", "ACTATrAGGA", null).err().contains("line 1: in 'ACTATrAGGA', a small r"));
        assertTrue(Run.of("count", file("d.fa", DNA), "-p", "ACTATrAGGA").err().contains("sugar"));
        assertFalse(run("count", DNA, "-f", "actatragga;ACTATRAGGA;rArCrG", null)
                .err()
                .contains("sugar"));
    }

    @Test
    void twoReadingsAreRefusedAndAChoiceIsTold() throws IOException {
        run("count", DNA, "-f", "GTGYCAGCMGCCGCGGTAA~GGACTACNVGGGTWTCTAAT", null)
                .assertFails(1, "line 1", "--pattern-column", "amplicon");
        run("count", PROTEIN, "-f", "Peptide~Protein sequence;LVNEM~MKLVNEMTEFAK", null)
                .assertFails(1, "--pattern-column");
        run("count", DNA, "-f", "name,sequence;a,ACGT;b,NA", null).assertFails(1, "line 3", "missing value");
        run("count", PROTEIN, "-f", "LVNEMTEFAK~ALB", null).assertFails(1, "1 and 2", "--pattern-column");
        run("count", PROTEIN, "-f", "TCVADESR;LVNEpSK", null).assertFails(1, "line 2", "'pS'");
        run("count", DNA, "-f", "id,seq;x,ACGT", "--pattern-column primer")
                .assertFails(1, "no column is called 'primer'", "2 ('seq')");
        Run.of("count", file("p.fa", PROTEIN), "--prosite", "-p", "<{C}*>").assertFails(1, "column 5", "(1,4000)");
        assertTrue(run("count", DNA, "-f", "gene,UID,seq;G,a,ACGT", null)
                .err()
                .contains("column 3 ('seq'), and their names from column 2 ('UID')"));
    }

    @Test
    void readsASheetAShortPrositeFileAndOptions() throws IOException {
        Path dna = file("d.fa", DNA);
        assertEquals(
                List.of("7 GAATTC 2"),
                Run.of("count", dna, "-f", file("p.xlsx", sheet("Primers of May", "name,Tm,sequence", "7,55,GAA TTC")))
                        .columns(0, 1, 2));
        assertEquals(
                ">c:2-8\nGAATTC\n",
                Run.of("extract", dna, "-r", file("r.xlsx", sheet("end,chrom,start", "8,c,2")))
                        .out());
        assertEquals(
                List.of("G^AATTC GAATTC 2"),
                Run.of("count", dna, "-p", "G^AATTC").columns(0, 1, 2));
        Path dat = file("p.dat", "CC   header\n//\nID   T; PATTERN.\nAC   PS99999;\nPA   L-V-N.\n//\n");
        assertEquals(
                List.of("PS99999 1"),
                Run.of("count", file("p.fa", PROTEIN), "--prosite", "-f", dat).columns(0, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "\"\",\"chr\",\"start\",\"end\";\"1\",\"2\",4,8!!>2:4-8;GGCC",
                "\"chr\" \"start\" \"end\";\"1\" \"2\" 4 8!!>2:4-8;GGCC",
                "chrom~start~length;1~2~5!!>1:2-7;GTACG",
                "seqnames,start,end,width,strand;2,5,8,4,*!-s!>2:4-8(.);GGCC",
                "chr,start,end,length;2,5,8,4!!>2:4-8;GGCC",
                "#name~chrom~strand~txStart~txEnd;t~1~-~0~3!-s --header name!>t(-);CGT",
                "1~x~exon~2~4~.~-~.~gene_id \"A\";1~x~gene~1~8~.~-~.~gene_id \"A\"!-s --feature exon!>1:1-4(-);ACG",
                "##gff-version 3;1~.~CDS~2~4~.~+~0~ID=c1;##FASTA;>1;ACGT!--header name!>c1;CGT",
                "##fileformat=VCFv4.2;#CHROM~POS~ID~REF~ALT~QUAL~FILTER~INFO;1~2~v~CG~C~.~.~.!!>1:1-3;CG",
                "@HD~VN:1.6;@SQ~SN:1~LN:8;1~2~4~-~t!-s!>1:1-4(-);ACG",
                "1~0~8~t~0~-~0~8~0~2~3,1,~0,7,!--split -s -w 3!>1:0-8(-);ACG;T",
                "seqID;sp|P1|A;sp|P1|A!!>sp|P1|A;ACG;>sp|P1|A;ACG",
                "chr,start,end;sp|P1|A,0,2!!>sp|P1|A:0-2;AC",
                "sp|P1|A,0,2!!>sp|P1|A:0-2;AC",
                "region;1:7-1,000!-q!>1:7-1,000;GT",
                "#chr~start~end;1~0~3~a~0~-!-s!>1:0-3(-);CGT",
                "chr~peak_start~peak_end~pos;1~2~6~5!!>1:2-6;GTAC",
                "#chrom~start~end;1~2~6~12;2~4~8~15!!>1:2-6;GTAC;>2:4-8;GGCC",
                "#chrom~start~end~length;1~0~4~5!!>1:0-4;ACGT",
                "seqid~source~type~start~end~score~strand;1~x~gene~1~4~.~+!!>1:0-4;ACGT",
                "Hugo_Symbol~Chromosome~Start_Position~End_Position;A~1~3~3!!>1:2-3;G",
                "GeneID~Chr~Start~End~Strand;g~1~1~4~+!!>1:0-4;ACGT",
                "Chromosome/scaffold name,Gene start (bp),Gene end (bp),Strand;1,1,3,-1!-s!>1:0-3(-);CGT",
                "1~0~2!-s!>1:0-2(.);AC",
                "1:7-1M;2:1-0.002k!-q!>1:7-1M;GT;>2:1-0.002k;GG",
                ">1;@2 some description!!>1;ACGTACGT;>2;GGCCGGCC",
                "2 some description!--header full!>2 two;GGCCGGCC",
                "P1;NM_2:2-3!--loose-names!>P1;ACG;>NM_2:2-3;TG"
            })
    void regionFilesGiveTheirStretches(String table, String options, String fasta) throws IOException {
        assertEquals(
                fasta + ";",
                run("extract", ">1\nACGTACGT\n>2 two\nGGCCGGCC\n>sp|P1|A\nACG\n>NM_2.3\nTTGA\n", "-r", table, options)
                        .out()
                        .replace('\n', ';'));
    }

    @Test
    void regionsThatContradictThemselvesAreRefused() throws IOException {
        run("extract", DNA, "-r", "chr,start,end,width;c,1,4,4;c,1,4,3", null).assertFails(1, "line 3", "width");
        run("extract", DNA, "-r", "c~0~8~t~0~+~0~8~0~2~3,4,~0,7,", "--split").assertFails(1, "blocks");
        run("extract", DNA, "-r", "chr,start,end;#N/A,1,4", null).assertFails(1, "line 2", "#N/A");
        run("extract", ">a\nAC\n>b\nAC\n", "-r", "a,b", null).assertFails(1, "one region a line");
        run("extract", ">1\nACGT\n>2\nACGT\n", "-r", "chr start end;1 2 2 3;2 1 1 4", null)
                .assertFails(1, "row numbers");
        assertTrue(run("extract", DNA, "-r", "gene,chr,start,end;g,c,1,4", null)
                .err()
                .contains("count from 0"));
        run("extract", DNA, "-r", "c~1~4;c~x~9", null).assertFails(1, "line 2");
        run("extract", ">sp|P1|A\nAC\n>tr|P1|B\nAC\n", "-r", "P1", "--loose-names")
                .assertFails(1, "several");
        assertTrue(Run.of("extract", file("d.fa", DNA), "-o", folder.resolve("x.fastq"))
                .err()
                .contains("not FASTQ"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                ">a;ACGT;>b;Sequence unavailable=>a;ACGT;>b=no sequence",
                ">a;MKLE;>b;Sequence unavailable=>a;MKLE;>b=no sequence",
                "@a;ACGT;+;IIII;--;@b;GGCC;+;IIII=>a;ACGT;>b;GGCC=temporary",
                ">a;AC;--;>b;GG=>a;AC--;>b;GG=grep",
                "A title;>a;ACGT=>a;ACGT=title"
            })
    void sequenceFilesLoseWhatIsNoSequence(String content, String fasta, String said) throws IOException {
        Run run = Run.of("extract", file("s", content.replace(';', '\n') + "\n"));
        assertEquals(fasta + ";", run.out().replace('\n', ';'));
        assertTrue(run.err().contains(said), run.err());
    }

    @Test
    void pirAndCutOffSamAreRefusedAndMatesCanBeToldApart() throws IOException {
        Run.of("extract", file("pir", ">P1;X\nsome title\nMKLEEF*\n")).assertFails(1, "PIR");
        Run.of("extract", file("headless", "MKLEEF\n>a\nMK\n")).assertFails(1, "not FASTA");
        String sam =
                "@SQ\tSN:c\tLN:5000000000\n@PG\tID:a\n@PG\tID:a\nr\t77\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII\nr\t141\t*\t0\t0\t*\t*\t0\t0\tGGCC\tIIII";
        assertEquals(
                ">r/2\nGGCC\n",
                Run.of("extract", file("r.sam", sam), "r/2", "--mate-suffixes").out());
        assertTrue(Run.of("extract", file("r.sam", sam)).err().contains("--mate-suffixes"));
        Run.of("extract", file("cut.sam", sam.substring(0, sam.length() - 1))).assertFails(1, "record 2", "qualities");
    }
}
