package org.lzseq.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.Listener;
import org.lzseq.Matrix;
import org.lzseq.cli.Main;
import org.lzseq.packaging.Finished;

/** split, number and gather against one index of the same files. */
class ShardCommandsIT {
    @TempDir
    Path folder;

    private final List<Path> shards = new ArrayList<>();
    private final List<String> cuts = new ArrayList<>();
    private Path patterns;
    private String patternOption = "-f";
    private String background = "";

    @ParameterizedTest
    @ValueSource(ints = {1, 450, 100_000})
    void shardsGiveTheRowsOfOneIndex(int size) throws IOException {
        String text = "x\tACG\nx\tACG\nx\tTTGA\nnone\tACGTACGTACGTACGTAC\n1:a+b %41 \u00e9\tGATC\nx\tACG\n";
        prepare(collection(), size, text, List.of("--circular", "r3"), List.of());
        assertEquals(size == 1 ? 18 : size == 450 ? 5 : 1, shards.size());
        same("locate", "locate", "");
        same("locate -m 1 --context 4", "locate -m 1 --context 4", "");
        same("locate --bed", "locate --bed", "");
        same("locate --sort position", "locate --sort position", "--sort position");
        same("locate --bed --sort position", "locate --bed --sort position", "--sort position");
        same("count", "count", "");
        for (String list : List.of("list", "list --counts", "list --by file", "list --by file --counts")) {
            same(list, list, "");
        }
        same("list --top 3", "list --top 3", "--top 3");
        same("list --top 2 --by file", "list --counts --by file", "--top 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 450})
    void theBestHitsAndInvertedListsAreThoseOfTheWhole(int size) throws IOException {
        String text = "x\tACGTT\nx\tGATTAC\ny\tTTGACCA\nfar\tCCATGCAAT\nnone\tACGTACGTACGTACGTAC\nx\tGATTAC\n";
        prepare(collection(), size, text, List.of(), List.of());
        for (String rules : List.of("-m 2", "-m 2 --context 3", "-e 2", "-e 2 --bed", "-e 2 --max-gaps 1 --all-ends")) {
            for (String order : List.of("--best", "--best --sort position")) {
                same("locate " + rules + " " + order, "locate " + rules + " " + order, order);
            }
        }
        same("locate --best -m 0", "locate --best -m 0", "--best");
        same("list --invert", "list --invert", "--invert");
        same("list --invert --by file", "list --invert --by file", "--invert " + String.join(" ", cuts));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 450})
    void shardsGiveTheProductsOfOneIndexAndNameTheSamePairs(int size) throws IOException {
        String text = "name\tforward\treverse\tmin\tmax\n" + "x\tACG,TTGA\tGAT\t0\t0\n"
                + "no product\tACGTACGTACGTAC\tGGGGGGGGGGGGCC\t0\t0\n" + "1:a+b %41\tCAT\tGGA\t20\t90\n"
                + "rare\tGATTA\tCCAY\t0\t0\n";
        prepare(collection(), size, text, List.of("--circular", "r3"), List.of("--pairs"));
        for (String form : List.of(
                "",
                "-m 1 --exact-end 2 --max-length 40",
                "--bed",
                "--fasta",
                "--fasta --trim",
                "--counts",
                "--counts --by sequence",
                "--counts --by file")) {
            // Totals show by themselves which pairs have no product.
            String gather = form.equals("--counts") ? "" : "--pairs " + folder.resolve("numbered");
            String warnings = same("amplicon " + form, "amplicon " + form, gather);
            assertTrue(warnings.contains("the pair 'no product' has no product"), warnings);
            assertEquals(
                    lzseq(List.of(("amplicon " + form).split(" ")), folder.resolve("whole.lzi"), "-f", patterns)
                            .err(),
                    warnings);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 450})
    void matricesScoreEveryShardAgainstTheWholeBackground(int size) throws IOException {
        List<Path> files = new ArrayList<>(collection());
        files.add(Files.writeString(folder.resolve("skewed.fa"), ">s\n" + "AATTuaNACG".repeat(60) + "\n"));
        prepare(files, size, Sample.matrices("ACGT", 5), List.of("--circular", "r3"), List.of("--matrix"));
        sameInEveryForm("--pvalue 0.01");
        same("locate --min-score 2 --background 3,2,2,3", "locate --min-score 2 --background 3,2,2,3", "");
        same("locate --pvalue 0.01 --background index", "locate --pvalue 0.01 --background " + background, "");
    }

    @Test
    void aResidueThatNoShardHasCountsOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("p.fa"), ">a\nGATTACA\n>b\nMEEPQSDPGATLLFWXU*\n>c\nATCATC\n");
        prepare(List.of(file), 1, Sample.matrices("ACDEFGHIKLMNPQRSTVWY", 2), List.of(), List.of("--matrix"));
        assertEquals("6,3,1,2,1,2,1,1,1,2,1,1,2,1,1,1,5,1,1,1", background);
        same("locate --pvalue 0.5 --background index", "locate --pvalue 0.5 --background " + background, "");
    }

    @Test
    void splitAddsTheBackgroundOnlyWhenAsked() throws IOException {
        Path file = Files.writeString(folder.resolve("a.fa"), ">a\nAAAtuN\n");
        String table = "shard\tpiece\tinput\talphabet\tcircular%s\n1\t00001-00001.fa\t1\tdna\t%s\n";
        assertEquals(table.formatted("", ""), ok("split", file, "--size", 9, "-d", folder.resolve("1")));
        assertEquals(
                table.formatted("\tbackground", "\t5,1,1,5"),
                ok("split", file, "--size", 9, "-d", folder.resolve("2"), "--background"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ACGT", "ACDEFGHIKLMNPQRSTVWY"})
    void numberedMatricesKeepEveryCountAndLabel(String letters) throws IOException {
        Path file = Files.writeString(folder.resolve("m.meme"), Sample.matrices(letters, 30));
        ok("number", file, "--matrix", "-o", folder.resolve("numbered"));
        assertEquals(labelsAndCounts(file), labelsAndCounts(folder.resolve("numbered")));
    }

    @Test
    void aLabelKeepsItsSpacesAndCountsAreNotTakenForProbabilities() throws IOException {
        Path file =
                Files.writeString(folder.resolve("m"), "AC  M 1\nNA  heat  shock factor\nP0 A C G T\n01 1 2 3 4\n//\n");
        ok("number", file, "--matrix", "-o", folder.resolve("numbered"));
        assertEquals(List.of("heat  shock factor", 1.0, 2.0, 3.0, 4.0), labelsAndCounts(folder.resolve("numbered")));
        Files.writeString(
                file,
                Sample.matrices("ACGT", 3).replace("nsites= 17", "nsites= 1").replace("x other", "y"));
        fails(1, "only one site", "number", file, "--matrix");
    }

    private static List<Object> labelsAndCounts(Path file) throws IOException {
        List<Object> found = new ArrayList<>();
        for (Matrix matrix : Matrix.read(file, Listener.SILENT)) {
            found.add(matrix.label());
            for (int cell = 0; cell < matrix.width() * matrix.letters().length(); cell++) {
                found.add(matrix.count(cell % matrix.width(), cell / matrix.width()));
            }
        }
        return found;
    }

    @Test
    void shardsGiveTheMatchesOfRegularExpressions() throws IOException {
        String text = "x\tG{3,}[AT]+\nx\t(AC|GT){2,3}\nends\t^A.|t*c$\nnone\tN+\nx\tGA[^A]?T*C\n";
        prepare(collection(), 450, text, List.of("--circular", "r3"), List.of("--regex"));
        sameInEveryForm("--regex");
    }

    @Test
    void shardsGiveThePeptidesOfSixFrames() throws IOException {
        String text = "x\tLSR\nx\tEF\nmodified\tM[+16]K\nnone\tWWWWWWWW\ny\tIW\n";
        prepare(collection(), 450, text, List.of("--circular", "r3"), List.of("--translate"));
        sameInEveryForm("--translate");
        String best = "locate --translate --genetic-code 2 --equate-il -m 1 --best";
        same(best, best, "--best");
    }

    private void sameInEveryForm(String rules) {
        for (String form : List.of("locate --context 3", "locate --bed", "count", "list --by file --counts")) {
            same(form + " " + rules, form + " " + rules, "");
        }
        same("locate --sort position " + rules, "locate --sort position " + rules, "--sort position");
        same("list --top 2 " + rules, "list --top 2 " + rules, "--top 2");
    }

    @Test
    void optionsThatDoNotFitTheResultsAreRefused() throws IOException {
        Path list = Files.writeString(folder.resolve("list"), "patternName\tpattern\tfile\n1:x\tA\ta.fa\n");
        Path bed = Files.writeString(folder.resolve("bed"), "a\t0\t1\t1:x\t.\t+\n");
        Path fasta = Files.writeString(folder.resolve("fasta"), ">a:1-4(+) 1:x F-R\nACGT\n");
        Path pairs = Files.writeString(folder.resolve("pairs"), "name\tforward\treverse\nx\tACGTAC\tGGATCC\n");
        fails(2, "name it with --cut", "gather", list, list, "--invert");
        fails(2, "--cut needs --invert", "gather", list, "--cut", "a.fa");
        fails(2, "lists without counts", "gather", bed, "--invert");
        fails(2, "output of locate", "gather", list, "--best");
        fails(2, "twice", "gather", "-", "--best");
        fails(1, "not a number", "gather", bed, "--best");
        fails(1, "same command", "gather", bed, fasta);
        fails(2, "output of amplicon", "gather", list, "--pairs", pairs);
        fails(1, "lzseq number --pairs", "gather", fasta, "--pairs", pairs);
        fails(2, "give --alphabet", "number", pairs);
        fails(2, "goes with none", "number", pairs, "--pairs", "--prosite");
        fails(2, "--matrix goes with none", "number", pairs, "--matrix", "--regex");
        fails(2, "not both", "number", pairs, "--matrix", "--pairs");
        fails(2, "goes with neither", "number", pairs, "--regex", "--translate");
        fails(2, "nucleotides", "number", pairs, "--translate", "--alphabet", "protein");
    }

    @Test
    void aShardThatLooksLikeDnaIsStillProtein() throws IOException {
        Path file = Files.writeString(folder.resolve("p.fa"), ">a\nGATTACA\n>b\nMEEPQSDPGATLLFW\n>c\nATCATC\n");
        prepare(List.of(file), 1, "start\t<G-A-T\nany\tA-x(1,2)-[AL]\n", List.of(), List.of("--prosite"));
        same("locate --prosite", "locate --prosite", "");
    }

    @Test
    void badInputGetsOneLine() throws IOException {
        Path file = Files.writeString(folder.resolve("a.fa"), ">a\n" + "ACGT".repeat(30) + "\n>b\nACGTE\n");
        fails(1, "line 4: 'E'", "split", file, "--size", 5, "-d", folder.resolve("1"));
        fails(1, "not a letter of DNA", "split", file, "--size", 5, "-d", folder.resolve("2"), "--alphabet", "dna");
        fails(1, "no record is named 'z'", "split", file, "--size", 5, "-d", folder.resolve("3"), "--circular", "z");
        fails(1, "not an empty folder", "split", file, "--size", 5, "-d", folder);
        fails(2, "at least 1", "split", file, "--size", 0, "-d", folder.resolve("4"));
        String header = "patternName\tpattern\tcount\n";
        Path one = Files.writeString(folder.resolve("one"), header + "1:x\tA\t2\n");
        Path two = Files.writeString(folder.resolve("two"), header + "1:x\tA\t2\n2:x\tC\t0\n");
        Path bed = Files.writeString(folder.resolve("bed"), "a\t0\t1\t2:x\t0\t+\na\t1\t2\t1:x\t0\t+\n");
        fails(1, "same patterns", "gather", one, two);
        fails(1, "same command", "gather", one, bed);
        fails(1, "add --sort position", "gather", bed);
        fails(2, "lists with counts", "gather", one, "--top", 1);
        fails(2, "output of locate", "gather", one, "--sort", "position");
        fails(1, "line 1: not a whole row", "gather", file);
        fails(1, "lzseq number", "gather", Files.writeString(folder.resolve("plain"), header + "x\tA\t2\n"));
    }

    private List<Path> collection() throws IOException {
        Sample sample = new Sample();
        return List.of(
                sample.write(folder.resolve("a.fa"), 9, 100),
                sample.write(folder.resolve("empty.fa"), 1, 0),
                sample.write(folder.resolve("b.fa"), 2, 300),
                sample.write(folder.resolve("c.fa"), 7, 120));
    }

    /** Indexes the whole, and then each shard with its pieces in the places of their files, to give them those names. */
    private void prepare(List<Path> files, int size, String text, List<String> circular, List<String> syntax)
            throws IOException {
        patterns = Files.writeString(folder.resolve("patterns"), text);
        ok("index", files, circular, "-o", folder.resolve("whole.lzi"));
        Path pieces = folder.resolve("pieces");
        Map<Integer, List<String[]>> table = ok("split", files, circular, "--size", size, "--background", "-d", pieces)
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .collect(Collectors.groupingBy(row -> Integer.valueOf(row[0]), TreeMap::new, Collectors.toList()));
        Set<Path> begun = new HashSet<>();
        for (List<String[]> rows : table.values()) {
            List<Object> words = new ArrayList<>();
            for (String[] row : rows) {
                Path file = files.get(Integer.parseInt(row[2]) - 1);
                words.add(Files.copy(pieces.resolve(row[1]), file, REPLACE_EXISTING));
                if (!begun.add(file)) {
                    cuts.add("--cut=" + file);
                }
                words.addAll(row[4].isEmpty() ? List.of() : List.of("--circular", row[4]));
            }
            shards.add(folder.resolve(shards.size() + ".lzi"));
            ok("index", words, "--alphabet", rows.get(0)[3], "-o", shards.get(shards.size() - 1));
        }
        background = table.get(1).get(0)[5];
        patternOption = syntax.contains("--matrix") ? "--matrix" : "-f";
        List<String> alphabet = syntax.contains("--pairs") || syntax.contains("--matrix")
                ? List.of()
                : List.of("--alphabet", table.get(1).get(0)[3]);
        ok("number", patterns, syntax, alphabet, "-o", folder.resolve("numbered"));
    }

    /** Returns the warnings of gather. */
    private String same(String whole, String each, String gather) {
        List<String> results = new ArrayList<>();
        for (Path shard : shards) {
            results.add(shard + ".out");
            ok(List.of(each.split(" ")), shard, patternOption, folder.resolve("numbered"), "-o", shard + ".out");
        }
        String expected = ok(List.of(whole.split(" ")), folder.resolve("whole.lzi"), patternOption, patterns);
        assertTrue(expected.lines().count() > 3, whole);
        Finished gathered = lzseq("gather", results, gather.isEmpty() ? List.of() : List.of(gather.split(" ")));
        assertEquals(expected, gathered.succeeded().out(), whole);
        return gathered.err();
    }

    private static void fails(int status, String cause, Object... words) {
        Finished run = lzseq(words);
        assertEquals(status, run.status(), run.err());
        assertTrue(run.err().contains(cause) && run.err().lines().count() == 1, run.err());
    }

    static String ok(Object... words) {
        return lzseq(words).succeeded().out();
    }

    private static Finished lzseq(Object... words) {
        String[] args = Stream.of(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(String::valueOf)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args, out, new PrintStream(err));
        return new Finished(status, out.toString(ISO_8859_1), err.toString(ISO_8859_1));
    }
}
