package org.lzseq.packaging;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code mvn package} makes, used away from the checkout. */
class ArchiveIT {
    private static final String VERSION = System.getProperty("lzseq.version");
    private static final String NAME = "lzseq-" + VERSION;
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path parent = Files.createDirectory(folder.resolve("my tools"));
        Finished.run(
                        parent,
                        Map.of(),
                        List.of("tar", "xzf", TARGET.resolve(NAME + ".tar.gz").toString()))
                .succeeded();
        home = parent.resolve(NAME);
        Files.createSymbolicLink(folder.resolve("lzseq"), home.resolve("bin/lzseq"));
    }

    /** The JDK of the tests, and every other of version 17 or later where Linux distributions put them. */
    static TreeSet<Path> runtimes() throws IOException {
        TreeSet<Path> homes =
                new TreeSet<>(List.of(Path.of(System.getProperty("java.home")).toRealPath()));
        Path installed = Path.of("/usr/lib/jvm");
        try (Stream<Path> others = Files.isDirectory(installed) ? Files.list(installed) : Stream.empty()) {
            for (Path other : others.toList()) {
                Path release = other.resolve("release");
                if (Files.exists(release)
                        && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
                    homes.add(other.toRealPath());
                }
            }
        }
        return homes;
    }

    @ParameterizedTest
    @MethodSource("runtimes")
    void runsTheMainJobWithoutWarnings(Path runtime, @TempDir Path work) throws Exception {
        // zstd loads a native library, which newer JDKs warn about unless the jar allows it.
        try (InputStream in = new GZIPInputStream(Files.newInputStream(home.resolve("test-genomes/lambda.fa.gz")))) {
            Files.write(work.resolve("lambda.fa.zst"), Zstd.compress(in.readAllBytes()));
        }
        String script = "\"$0\" index -q lambda.fa.zst -o l.lzi && \"$0\" locate l.lzi -P -p GAATTC --bed | cut -f 2"
                + " && \"$JAVA_HOME/bin/java\" -jar \"$1\" count -q lambda.fa.zst -p GAATTC | cut -f 3";
        Finished job = Finished.run(
                work,
                Map.of("JAVA_HOME", runtime.toString()),
                List.of(
                        "bash",
                        "-c",
                        script,
                        folder.resolve("lzseq").toString(),
                        home.resolve("lib/lzseq.jar").toString()));
        // Lambda's five EcoRI sites, each a hit on both strands.
        assertEquals(new Finished(0, "21225\n26103\n31746\n39167\n44971\ncount\n10\n", ""), job);
    }

    @ParameterizedTest
    @MethodSource("runtimes")
    void eachRuntimeLoadsClassesFromItsArchiveWithASmallHeapAndALargeOne(Path runtime, @TempDir Path work)
            throws Exception {
        // Java 17 archives no classes of a jar whose path has a space, as that of the shared copy has.
        Finished.run(work, Map.of(), List.of("cp", "-r", home + "/bin", home + "/lib", "."))
                .succeeded();
        for (String heap : List.of("-Xmx1g", "-Xmx40g")) {
            Map<String, String> environment =
                    Map.of("JAVA_HOME", runtime.toString(), "JAVA_OPTS", heap + " -Xlog:class+load");
            String log = Finished.run(work, environment, List.of(work + "/bin/lzseq", "--version"))
                    .succeeded()
                    .out();
            assertTrue(log.contains("org.lzseq.cli.Main source: shared objects file"), heap);
        }
    }

    @Test
    void everyCommandAndOptionHasItsManualAndCompletion() throws Exception {
        List<String> commands = matches("(?m)(?<=^  )[a-z]+(?=  +[A-Z])", shell("./lzseq --help"));
        assertTrue(commands.containsAll(List.of("index", "locate", "gather")), commands.toString());
        for (String command : commands) {
            String page = Files.readString(home.resolve("share/man/man1/lzseq-" + command + ".1"))
                    .replace("\\-", "-");
            for (String option : matches("--[a-z-]+", shell("./lzseq " + command + " --help"))) {
                assertTrue(page.contains(option), command + " " + option);
            }
            assertFalse(page.contains("${"), command);
        }
        String complete = "source */*/share/bash-completion/completions/lzseq; COMP_LINE='lzseq locate --cont';"
                + " COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_lzseq; echo \"${COMPREPLY[@]}\"";
        assertEquals("--context", shell(complete).strip());
    }

    @Test
    void theNoticesAreInTheArchiveAndInTheJar() throws IOException {
        String notices = Files.readString(Path.of("THIRD-PARTY-NOTICES.txt"));
        assertEquals(notices, Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt")));
        assertEquals(1, entries("lzseq.jar", "/THIRD-PARTY-NOTICES.txt").size());
    }

    @Test
    void thePipelineIsThereAndOfThisVersion() throws Exception {
        assertEquals("lzseq " + VERSION + "\n", shell("*/*/nextflow/bin/lzseq --version"));
        List<String> versions =
                matches("\\d+\\.\\d+\\.[\\w.-]+", shell("grep -rhE \"/lzseq:|^ *version =\" */*/nextflow"));
        assertEquals(List.of(VERSION), versions.stream().distinct().toList());
    }

    @Test
    void theLibraryBundlesNothingAndDocumentsOnlyItsApi() throws IOException {
        List<String> classes = entries(NAME + ".jar", ".class");
        assertTrue(classes.contains("org/lzseq/LzIndex.class"));
        assertTrue(classes.stream().allMatch(name -> name.startsWith("org/lzseq/")));
        assertTrue(entries(NAME + "-sources.jar", ".java").contains("org/lzseq/index/Corpus.java"));
        List<String> pages = entries(NAME + "-javadoc.jar", ".html");
        assertTrue(pages.contains("org/lzseq/LzIndex.html"));
        assertTrue(pages.stream().noneMatch(name -> name.contains("org/lzseq/index/")));
        assertTrue(entries("lzseq.jar", ".class").stream().noneMatch(name -> name.matches("(nextflow|groovy)/.*")));
        try (ZipFile jar = new ZipFile(TARGET.resolve(NAME + ".jar").toFile())) {
            byte[] pom = jar.getInputStream(jar.getEntry("META-INF/maven/org.lzseq/lzseq/pom.xml"))
                    .readAllBytes();
            assertTrue(new String(pom, US_ASCII).contains("<artifactId>htsjdk<"));
        }
    }

    private static String shell(String script) throws Exception {
        return Finished.run(folder, Map.of(), List.of("bash", "-c", script))
                .succeeded()
                .out();
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static List<String> entries(String jar, String suffix) throws IOException {
        try (ZipFile zip = new ZipFile(TARGET.resolve(jar).toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(suffix))
                    .toList();
        }
    }
}
