package org.lzseq.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.IndexBuilder;
import org.lzseq.LzIndex;
import org.lzseq.packaging.Finished;
import org.lzseq.pipeline.Sample.Probe;

/** The pipeline and the modules on the real engine. */
@EnabledForJreRange(maxVersion = 24, disabledReason = "Nextflow 25.04 cannot run on Java 25 or later; use Java 17")
class PipelineIT {
    private static final Path ROOT = Path.of("nextflow").toAbsolutePath();
    private static final String ODD = "it's \"$HOME\" $(false) `false` <a> *";
    private static final List<Probe> PROBES = List.of(
            new Probe(ODD, "ACGG"), new Probe("x", "GATC"), new Probe("x", "GATC"), new Probe("x", "ACGTACGTACGTACGT"));

    @TempDir
    Path folder;

    @Test
    void samplesWithOddNamesGetTheirRows() throws Exception {
        Path data = Files.createDirectory(folder.resolve("$data (1)"));
        Sample odd = new Sample();
        odd.write(data.resolve(ODD + ".fa"), 3, 400);
        odd.write(data.resolve("-b (1).fa"), 4, 500);
        Sample ready = new Sample();
        Path source = ready.write(folder.resolve("ready.fa"), 2, 700);
        new IndexBuilder().build(List.of(source), data.resolve("ready.lzi"));
        Path sheet = Files.write(
                data.resolve("sheet.tsv"),
                List.of("sample\tfile", ODD + "\t" + ODD + ".fa", "ready\tready.lzi", ODD + "\t-b (1).fa"));
        Path probes = Sample.writeProbes(data.resolve(ODD + ".txt"), PROBES);
        pipeline("--commands locate,count,list --by file --top 2 --bed false --fm --save_index", sheet, probes)
                .succeeded();
        assertEquals(odd.locate(PROBES), result(ODD + ".locate.tsv"));
        assertEquals(odd.count(PROBES), result(ODD + ".count.tsv"));
        assertEquals(odd.top(PROBES, 2, true), result(ODD + ".list.tsv"));
        assertEquals(ready.locate(PROBES), result("ready.locate.tsv"));
        assertEquals("lzseq: " + System.getProperty("lzseq.version") + "\n", result("versions.yml"));
        assertTrue(LzIndex.open(folder.resolve("results").resolve(ODD + ".lzi"))
                .info()
                .get(0)
                .hasFm());
    }

    @Test
    void shardsGiveTheSameRowsAndAreNotBuiltAgain() throws Exception {
        Sample sample = new Sample();
        for (String name : List.of("a " + ODD + "/dna/g.fa", "b/dna/g.fa")) {
            sample.write(folder.resolve("in").resolve(name), name, 4, 400);
        }
        Path probes = Sample.writeTable(folder.resolve("probes.txt"), PROBES);
        Files.writeString(folder.resolve("columns.yml"), "pattern_column: it's this\nname_column: 3\n");
        String options = "-params-file columns.yml --shard_size 1k --commands locate,count,list,report";
        pipeline(options + " --top 1 --by file", "in/*/dna/g.fa", probes).succeeded();
        assertEquals(List.of("COMPLETED", "COMPLETED", "COMPLETED"), statuses("INDEX"));
        assertEquals(sample.locate(PROBES), result("all.locate.tsv"));
        assertEquals(sample.count(PROBES), result("all.count.tsv"));
        assertEquals(sample.top(PROBES, 1, true), result("all.list.tsv"));
        assertTrue(result("all.report.html").contains("ACGG"));

        List<Probe> others = List.of(new Probe("y", "TTGA"), new Probe("y", "TTG"));
        Sample.writeProbes(probes, List.of(new Probe("y", "T{2}GA"), new Probe("y", "TTG")));
        pipeline(
                        "-resume --shard_size 1k --regex --commands locate,list --top 3 --bed --sort position",
                        "in/*/dna/g.fa",
                        probes)
                .succeeded();
        assertEquals(List.of("CACHED"), statuses("SPLIT"));
        assertEquals(List.of("CACHED", "CACHED", "CACHED"), statuses("INDEX"));
        assertEquals(sample.bedByPosition(others), result("all.locate.bed"));
        assertEquals(sample.top(others, 3, false).replace("TTGA", "T{2}GA"), result("all.list.tsv"));
    }

    @Test
    void shardsGiveTheProductsBestHitsAndInvertedListsOfOneIndex() throws Exception {
        Sample sample = new Sample();
        List<Path> files = List.of(
                sample.write(folder.resolve("in/a's.fa"), 3, 400), sample.write(folder.resolve("in/b.fa"), 1, 400));
        // The cut file has the first probe only in its first shard, the second only in its second, and the third in
        // neither.
        List<String> lines = Files.readAllLines(files.get(0));
        String first = lines.get(1).substring(0, 14);
        Path probes = Sample.writeProbes(
                folder.resolve("probes.txt"),
                List.of(
                        new Probe("x", first),
                        new Probe("x", lines.get(5).substring(0, 14)),
                        new Probe("y", "ACGTACGTACGTACGT"),
                        new Probe("z", lines.get(5).substring(50, 57))));
        Path pairs = Files.writeString(
                folder.resolve("pairs.tsv"),
                "name\tforward\treverse\nit's\tACGG\tGAT\nnone\tACGTACGTACGTAC\tGGGGGGGGGGGGCC\n");
        String options =
                "--shard_size 800 --commands locate,list,amplicon --primers pairs.tsv --fasta --trim --max_length 200"
                        + " --edits 1 --max_gaps 1 --all_ends --ambiguous 1 --best --invert --by file";
        Finished run = pipeline(options, "in/*.fa", probes).succeeded();
        assertEquals(List.of("COMPLETED", "COMPLETED"), statuses("AMPLICON"));
        assertEquals(
                List.of("WARN: all: the pair 'none' has no product"),
                run.out().lines().filter(line -> line.contains("no product")).toList());

        List<Object> search = List.of("-f", probes, "-e", 1, "--max-gaps", 1, "--all-ends", "--ambiguous", 1);
        assertEquals(ShardCommandsIT.ok("locate", files, search, "--best"), result("all.locate.tsv"));
        assertEquals(
                ShardCommandsIT.ok("list", files, search, "--invert", "--by", "file")
                        .replace(folder + "/in/", ""),
                result("all.list.tsv"));
        assertEquals(
                ShardCommandsIT.ok("amplicon", files, "-f", pairs, "--fasta", "--trim", "--max-length", 200),
                result("all.amplicon.fa"));
    }

    @Test
    void shardsAreScoredAgainstTheBackgroundOfTheWholeSample() throws Exception {
        List<Path> files = List.of(
                new Sample().write(folder.resolve("in/a.fa"), 1, 400),
                Files.writeString(folder.resolve("in/b.fa"), ">s\n" + "AATTTAACG".repeat(40) + "\n"));
        String tooShort = "\nMOTIF short\nletter-probability matrix: alength= 4 w= 1\n1 0 0 0\n";
        Path matrices = Files.writeString(folder.resolve("m.meme"), Sample.matrices("ACGT", 5) + tooShort);
        Files.writeString(folder.resolve("small.config"), "process.resourceLimits = [cpus: 1, memory: 1.GB]\n");
        List<String> words = new ArrayList<>(List.of("run", ROOT + "/main.nf", "-c", "small.config"));
        words.addAll(List.of("--input in/*.fa --shard_size 400 --commands locate --matrix m.meme".split(" ")));
        List<String> rules = List.of("--pvalue", "1e-2", "--background", "index");
        words.addAll(rules);
        String out = nextflow(Map.of(), words).succeeded().out();
        assertEquals(
                2, out.lines().filter(line -> line.contains(":LZSEQ_LOCATE")).count(), out);
        assertEquals(
                1,
                out.lines()
                        .filter(line -> line.startsWith("WARN: all: matrix 'short' cannot"))
                        .count(),
                out);
        String expected = ShardCommandsIT.ok("locate", files, "--matrix", matrices, rules);
        assertTrue(expected.lines().count() > 3, expected);
        assertEquals(expected, result("all.locate.tsv"));
    }

    @Test
    void aStubRunMakesEveryResultUnderTheStrictParser() throws Exception {
        MockCluster cluster = new MockCluster(folder);
        List<String> words =
                List.of("run", ROOT + "/main.nf", "-profile", "test,docker", "-stub-run", "--shard_size", "1M");
        nextflow(Map.of("NXF_SYNTAX_PARSER", "v2", "PATH", cluster.path()), words)
                .succeeded();
        assertEquals(List.of("localhost/lzseq:0.1.0"), cluster.images());
        for (String name : List.of("locate.tsv", "count.tsv", "list.tsv", "report.html")) {
            assertEquals("", result("all." + name));
        }
    }

    @Test
    void tooLittleMemoryIsRetriedAndBadDataIsNot() throws Exception {
        Files.writeString(folder.resolve("long.fa"), ">long\n" + "ACDEFGHIKLMNPQRSTVWY".repeat(1_500_000) + "\n");
        Files.writeString(folder.resolve("little.config"), """
                process { withName: LZSEQ_INDEX { memory = { task.attempt == 1 ? 128.MB : 1.GB } } }
                """);
        Path probes = Files.writeString(folder.resolve("probes.txt"), "WYAC\n");
        Finished run = pipeline("-c little.config --commands count --prosite --literal", "long.fa", probes);
        assertEquals(List.of("FAILED", "COMPLETED"), statuses("INDEX"), run.out());
        assertEquals(List.of("FAILED"), statuses("COUNT"));
        assertTrue(run.status() != 0 && run.out().contains("--prosite goes with neither"), run.out());
    }

    @Test
    void aClusterGetsTheSitesSettingsAndLostJobsAgain() throws Exception {
        MockCluster cluster = new MockCluster(folder);
        Sample sample = new Sample();
        for (String name : List.of("a/genomic.fna", "b/genomic.fna")) {
            sample.write(folder.resolve(name), name, 2, 400);
        }
        Sample.writeTable(folder.resolve("probes.tsv"), PROBES);
        Files.writeString(folder.resolve("site.config"), """
                params.container = 'localhost/site:1'
                docker.registry = 'registry.invalid'
                executor { pollInterval = '100ms'; queueStatInterval = '100ms'; exitReadTimeout = '100ms' }
                process { withName: LZSEQ_LIST { ext.args = '--top 2' } }
                """);
        List<String> words = new ArrayList<>(List.of("run", ROOT + "/main.nf", "--pattern_column", "it's this"));
        words.addAll(List.of("--name_column 3 --input */genomic.fna --patterns probes.tsv".split(" ")));
        words.addAll(List.of("-profile slurm,docker -c site.config --commands list --by file".split(" ")));
        nextflow(Map.of("PATH", cluster.path()), words).succeeded();
        assertEquals(sample.top(PROBES, 2, true), result("all.list.tsv"));
        assertEquals(List.of("localhost:443/site:1"), cluster.images());

        List<String> jobs = cluster.jobs();
        assertEquals(
                List.of("2048M", "TIME 4096M", "TIME 8192M", "2048M"),
                jobs.stream().map(job -> job.replaceFirst(".* ", "TIME ")).toList());
        int second = LocalTime.parse(jobs.get(1).split(" ")[0]).toSecondOfDay();
        int third = LocalTime.parse(jobs.get(2).split(" ")[0]).toSecondOfDay();
        assertTrue(second >= 120 && third / 2 == second, jobs.toString());
    }

    @Test
    void aBadParameterStopsTheRunBeforeAnyTask() throws Exception {
        Finished run = pipeline("--mismatch 1", "a.fa", "probes.txt");
        assertNotEquals(0, run.status());
        assertTrue(run.out().contains("Unknown parameter --mismatch"), run.out());
        assertFalse(run.out().contains("Submitted"));
    }

    /** One script tries all the cases, since starting Nextflow takes seconds. */
    @Test
    void parametersAreRefusedOrBecomeOptions() throws Exception {
        // An accepted case shows the options of number, and then those of count for a shard.
        String cases = """
                patterns=p top=1;x -> --top takes K, not '1;x'; see --help
                patterns=p matrix=m -> Give --matrix or --patterns, not both
                matrix=m mismatches=1 -> Give --matrix or --mismatches, not both
                matrix=m regex=true -> Give --matrix or --regex, not both
                matrix=m best=true -> Give --matrix or --best, not both
                matrix=m name_column=1 -> Give --matrix or --name_column, not both
                matrix=m pvalue=0.1 min_score=0 -> Give --pvalue or --min_score, not both
                matrix=m pvalue=0 -> --pvalue must be above 0 and at most 1
                matrix=m pvalue=1e4 -> --pvalue must be above 0 and at most 1
                matrix=m min_score=1;x -> --min_score takes BITS, not '1;x'; see --help
                matrix=m background=1,1,1 -> %1$s
                matrix=m background=1,0,1,1 -> %1$s
                matrix=m background=1,1,1,1 alphabet=protein -> %1$s
                matrix=m primers=p commands=amplicon -> amplicon does not take --matrix
                patterns=p pvalue=0.1 -> --pvalue needs --matrix
                patterns=p min_score=0 -> --min_score needs --matrix
                patterns=p background=index -> --background needs --matrix
                patterns=p regex=true prosite=true -> Give --regex or --prosite, not both
                patterns=p regex=true translate=true -> Give --regex or --translate, not both
                patterns=p translate=true edits=1 -> Give --translate or --edits, not both
                patterns=p translate=true alphabet=protein -> --translate is for nucleotides, not --alphabet protein
                patterns=p translate=true genetic_code=7 -> --genetic_code takes 1-6|9-16|21-33, not '7'; see --help
                patterns=p genetic_code=2 -> --genetic_code needs --translate
                patterns=p translate=true genetic_code=11 -> --alphabet dna --translate | --genetic-code 11 --translate
                patterns=p regex=true translate=false -> --alphabet dna --regex | --regex
                matrix=m min_score=-2.5 background=.3,.2,.2,.3 -> --matrix | --min-score -2.5 --background .3,.2,.2,.3
                matrix=m pvalue=1.0E-5 background=index -> --matrix | --pvalue 1.0E-5 --background 5,4,4,5
                """.formatted(
                        "--background needs a number above 0 for each letter: 4 for nucleotides, 20 for proteins");
        Files.writeString(folder.resolve("cases.txt"), cases.replaceAll(" -> .*", ""));
        Files.writeString(folder.resolve("cases.nf"), """
                include { checkParameters ; queryKinds } from '%1$s/parameters.nf'
                include { numberOptions ; searchOptions } from '%1$s/search.nf'
                def outcome(given) {
                    try {
                        checkParameters(given)
                    }
                    catch (Exception e) {
                        return (e.cause ?: e).message
                    }
                    def shard = [shard: 1, background: '5,4,4,5']
                    return numberOptions(given, queryKinds(given)[0], 'dna') + ' | ' + searchOptions(given, 'count', shard)
                }
                workflow {
                    file('outcomes.txt').text = file('cases.txt').readLines().collect { line ->
                        def typed = line.tokenize(' ').collectEntries { word -> word.tokenize('=') }
                        line + ' -> ' + outcome([input: 'a.fa'] + params.findAll { it.value != null } + typed) + '\\n'
                    }.join('')
                }
                """.formatted(ROOT.resolve("pipeline")));
        nextflow(Map.of(), List.of("run", "cases.nf", "-c", ROOT + "/nextflow.config"))
                .succeeded();
        assertEquals(cases, Files.readString(folder.resolve("outcomes.txt")));
    }

    @Test
    void anotherPipelineCanIncludeTheModules() throws Exception {
        MockCluster cluster = new MockCluster(folder);
        Files.writeString(Files.createDirectory(folder.resolve("x")).resolve("a.fa"), ">a\nCCCGAATTCAAA\n");
        Files.writeString(Files.createDirectory(folder.resolve("y")).resolve("a.fa"), ">b\nTTGAATTCTT\n");
        Files.writeString(folder.resolve("p.txt"), "GAATTC\n");
        Files.writeString(folder.resolve("nextflow.config"), """
                env.PATH = '%s/bin:$PATH'
                podman { enabled = true; registry = 'registry.invalid' }
                process {
                    memory = 300.MB
                    withName: LZSEQ_LOCATE { ext.args = '-P --bed --sort position'; ext.suffix = 'bed.gz' }
                    withName: LZSEQ_LIST { ext.args = { meta.id == 'a $b' ? '--by file' : '' } }
                    withName: LZSEQ_EXTRACT { ext.prefix = 'sites' }
                }
                """.formatted(ROOT));
        Files.writeString(folder.resolve("other.nf"), """
                include { LZSEQ_INDEX } from '%1$s/index/main.nf'
                include { LZSEQ_LOCATE } from '%1$s/locate/main.nf'
                include { LZSEQ_LIST } from '%1$s/list/main.nf'
                include { LZSEQ_EXTRACT } from '%1$s/extract/main.nf'
                workflow {
                    LZSEQ_INDEX(channel.of([[id: 'a $b', extract_args: '--flank 2'], [file('x/a.fa'), file('y/a.fa')]]))
                    LZSEQ_LIST(LZSEQ_INDEX.out.index.map { meta, index -> [meta, index, file('p.txt')] })
                    LZSEQ_LIST.out.holders.view { _meta, table -> table.text }
                    LZSEQ_LOCATE(LZSEQ_INDEX.out.index.map { meta, index -> [meta, index, file('p.txt')] })
                    LZSEQ_EXTRACT(LZSEQ_INDEX.out.index.join(LZSEQ_LOCATE.out.hits))
                    LZSEQ_LOCATE.out.tbi.view { _meta, tbi -> tbi.name }
                    LZSEQ_EXTRACT.out.sequences.view { _meta, fa -> fa.name + fa.text + fa.resolveSibling('.command.sh').text }
                }
                """.formatted(ROOT.resolve("modules/lzseq")));
        String out = nextflow(Map.of("PATH", cluster.path()), List.of("run", "other.nf"))
                .succeeded()
                .out();
        assertEquals(List.of("containers-storage:localhost/lzseq:0.1.0"), cluster.images());
        assertTrue(out.contains("\tx/a.fa\n") && out.contains("\ty/a.fa\n"), out);
        for (String part :
                List.of("a__b.locate.bed.gz.tbi", "sites.extract.fa>a:3-9\nCCGAATTCAA\n", "-j 1 --max-memory 300m")) {
            assertTrue(out.contains(part), out);
        }
    }

    @Test
    void everyFileIsInStrictSyntax() throws Exception {
        // The one loose file shows that both checks can fail.
        Path loose = Files.writeString(
                folder.resolve("loose.nf"), "workflow { println(undeclared instanceof Boolean ? 1 : 2) }\n");
        List<String> words = new ArrayList<>(List.of("lint", loose.toString()));
        try (Stream<Path> files = Files.walk(ROOT)) {
            files.map(Path::toString)
                    .filter(name -> name.matches(".*\\.(nf|config)"))
                    .forEach(words::add);
        }
        String out = nextflow(Map.of(), words).out();
        assertTrue(out.contains("`undeclared`") && out.contains("loose.nf:1: `instanceof Boolean ?`"), out);
        assertTrue(out.endsWith(words.size() - 1 + " files, 2 errors\n"), out);
    }

    private Finished pipeline(String options, Object input, Object patterns) throws Exception {
        Files.writeString(folder.resolve("trace.config"), """
                trace { enabled = true; overwrite = true; file = 'trace.txt'; fields = 'process,status' }
                """);
        List<String> words =
                new ArrayList<>(List.of("run", ROOT + "/main.nf", "-profile", "test", "-c", "trace.config"));
        words.addAll(List.of("--input", input.toString(), "--patterns", patterns.toString()));
        words.addAll(List.of(options.split(" ")));
        return nextflow(Map.of(), words);
    }

    private Finished nextflow(Map<String, String> environment, List<String> words) throws Exception {
        return Finished.run(
                folder,
                environment,
                Stream.concat(Stream.of(ROOT + "/tests/nextflow"), words.stream())
                        .toList());
    }

    private List<String> statuses(String command) throws IOException {
        return Files.readAllLines(folder.resolve("trace.txt")).stream()
                .filter(line -> line.contains(":LZSEQ_" + command + "\t"))
                .map(line -> line.split("\t")[1])
                .toList();
    }

    private String result(String name) throws IOException {
        return Files.readString(folder.resolve("results").resolve(name));
    }
}
