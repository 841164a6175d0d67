package org.lzseq.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the launcher asks of Java, shown by a mock of Java on a mock of a machine with 16 GiB. */
@EnabledOnOs(OS.LINUX)
class LauncherScriptTest {
    /** Counts its rehearsals in a file, and otherwise prints its arguments and its variables, one a line. */
    private static final String JAVA = """
            #!/bin/bash
            for word; do
              case $word in
                -XX:ArchiveClassesAtExit=*)
                  echo >> rehearsals
                  [[ -z $FAULT ]] && echo classes > "${word#*=}"
                  exit ;;
                -Xshare:on) [[ $FAULT != lasting ]]; exit ;;
              esac
            done
            printf '%s\\n' "$@"
            for name in ${!LC_@} JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; do
              [[ -z ${!name} ]] || echo "$name=${!name}"
            done
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void install() throws Exception {
        write("jdk/bin/java", JAVA);
        write("jdk/release", "JAVA_VERSION=\"17.0.1\"\n");
        write("my tools/lib/lzseq.jar", "jar");
        write("proc/meminfo", "MemTotal:       16777216 kB\n");
        shell("chmod +x jdk/bin/java && cp -r \"$BIN\" 'my tools' && touch -d 2020-01-01 my*/lib/*");
    }

    private void write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
    }

    private Finished attempt(String script) throws Exception {
        String setUp = "unset JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS LANG ${!LC_@};"
                + " export JAVA_HOME=$PWD/jdk LZSEQ_TEST_SYSTEM=$PWD PATH=\"$PWD/my tools/bin:$PATH\"; ";
        return Finished.run(
                folder,
                Map.of("BIN", Path.of("bin").toAbsolutePath().toString()),
                List.of("bash", "-c", setUp + script));
    }

    private List<String> shell(String script) throws Exception {
        return attempt(script).succeeded().out().lines().toList();
    }

    /** The rest of the last line that starts so, since the JVM obeys the last of its options. */
    private String value(String prefix, String script) throws Exception {
        return shell(script).stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .reduce("", (earlier, later) -> later);
    }

    private String archive(String script) throws Exception {
        return value("-XX:SharedArchiveFile=", script);
    }

    private int rehearsals() throws IOException {
        return Files.readAllLines(folder.resolve("rehearsals")).size();
    }

    @ParameterizedTest
    @CsvSource({
        "lzseq, ''",
        "lzseq index --max-memory=1.5GiB, 1472m",
        "_JAVA_OPTIONS=-Xmx8g lzseq index --max-memory 512m, 448m",
        "JAVA_TOOL_OPTIONS=-Xmx100m lzseq index --max-memory 512m, 448m",
        "JAVA_OPTS=-Xmx100m lzseq index --max-memory 512m, 100m",
        "JAVA_OPTS=-XX:MaxHeapSize=8g lzseq index --max-memory 512m, 448m",
        "JDK_JAVA_OPTIONS=-Xmx3g lzseq, 3072m",
        "_JAVA_OPTIONS=-Xmx3g JAVA_OPTS=-Xmx1g lzseq, 1024m",
        "ulimit -v 2097152; lzseq, 800m",
        "ulimit -v 2097152; lzseq index --max-memory 8g, 1600m",
        "ulimit -v 2097152; lzseq index --max-memory 256m, 192m",
        "ulimit -v 530000; lzseq, 64m",
        "JAVA_OPTS=-Xmx512 lzseq, 512",
        "ulimit -v 104857600; lzseq, ''"
    })
    void choosesTheHeap(String script, String heap) throws Exception {
        assertEquals(heap, value("-Xmx", script));
    }

    @Test
    void saysWhenItLowersTheUsersHeapOrHasNoRoom() throws Exception {
        assertTrue(attempt("JAVA_OPTS=-Xmx8g lzseq index --max-memory 512m")
                .err()
                .startsWith("lzseq: warning: --max-memory lowers"));
        Finished refused = attempt("ulimit -v 300000; lzseq");
        assertEquals(1, refused.status());
        assertTrue(refused.err().startsWith("lzseq: error: 'ulimit -v'"), refused.err());
    }

    @Test
    void aSitesOtherOptionsStayInTheirVariable() throws Exception {
        write("options", "-Da='b  -Xmx1g' \"-XX:+UseG1GC\"\n-Xms4g -Dc=* -Xmn1g");
        List<String> call = shell("JAVA_TOOL_OPTIONS=$(<options) _JAVA_OPTIONS=-XX:+UseZGC lzseq");
        assertEquals(
                List.of("JAVA_TOOL_OPTIONS=-Da='b  -Xmx1g' -Dc=*"),
                call.stream().filter(line -> line.matches(".*(OPTIONS|-Da).*")).toList());
    }

    @Test
    void onlyACollectorReplacesTheCollector() throws Exception {
        assertTrue(shell("JAVA_OPTS='-XX:+UseCompressedOops -XX:ParallelGCThreads=2 -XX:+UseGCOverheadLimit' lzseq")
                .contains("-XX:+UseSerialGC"));
        assertFalse(shell("JAVA_OPTS=-XX:+UseParallelGC lzseq").contains("-XX:+UseSerialGC"));
    }

    @ParameterizedTest
    @CsvSource({
        "1048576000, max, lzseq, 700m",
        "2097152000, 1048576000, lzseq, 700m",
        "1048576000, 2097152000, lzseq, 700m",
        "134217728, max, lzseq, 64m",
        "max, max, lzseq, ''",
        "68719476736, max, lzseq, ''",
        "1048576000, max, JAVA_OPTS=-XX:MaxRAMPercentage=50.0 lzseq, 500m",
        "1048576000, max, JAVA_TOOL_OPTIONS=-Xmx8g lzseq, 904m"
    })
    void obeysTheLeastLimitOfAGroupAndItsParents(String job, String task, String script, String heap) throws Exception {
        write("proc/self/cgroup", "0::/slurm/job_1/step_0/task_0\n");
        write("sys/fs/cgroup/slurm/job_1/memory.max", job + "\n");
        write("sys/fs/cgroup/slurm/job_1/step_0/task_0/memory.max", task + "\n");
        assertEquals(heap, value("-Xmx", script));
    }

    @Test
    void readsTheGroupsOfVersionOne() throws Exception {
        write("proc/self/cgroup", "5:cpu,cpuacct:/\n4:memory:/job/task\n0::/\n");
        write("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "1048576000\n");
        write("sys/fs/cgroup/memory/job/task/memory.limit_in_bytes", "9223372036854771712\n");
        assertEquals("700m", value("-Xmx", "lzseq"));
    }

    @Test
    void anArchiveIsWrittenAgainOnlyWhenEmptyCutOffOrOlderThanTheJar() throws Exception {
        Path archive = Path.of(archive("lzseq; lzseq index"));
        assertEquals(1, rehearsals());
        Files.writeString(archive, "");
        shell("lzseq");
        assertEquals("classes\n", Files.readString(archive));
        shell("echo cut > '" + archive + "'; touch -d '1 minute' '" + archive + "'; lzseq");
        assertEquals("classes\n", Files.readString(archive));
        assertEquals(archive.toString(), archive("touch -d tomorrow my*/lib/lzseq.jar; lzseq; lzseq"));
        assertEquals(4, rehearsals());
    }

    @Test
    void eachJavaHasItsArchiveHoweverItIsFound() throws Exception {
        String first = archive("lzseq");
        assertEquals(
                first, archive("mkdir links; ln -s ../jdk/bin/java links; JAVA_HOME= PATH=$PWD/links:$PATH lzseq"));
        write("jdk/release", "JAVA_VERSION=\"17.0.2\"\n");
        assertNotEquals(first, archive("lzseq"));
        assertEquals(2, rehearsals());
    }

    @Test
    void anArchiveThatCannotBeReplacedCostsNoRehearsal() throws Exception {
        Path archive = Path.of(archive("lzseq"));
        // Unlike a file without permissions, a folder stops root too.
        Files.delete(archive);
        Files.createDirectory(archive);
        assertEquals("", archive("lzseq") + attempt("lzseq").err());
        assertEquals(1, rehearsals());
    }

    @ParameterizedTest
    @CsvSource({"passing, 2", "lasting, 1"})
    void aFailedRehearsalIsRepeatedOnlyIfItCouldSucceed(String fault, int expected) throws Exception {
        assertEquals("", archive("export FAULT=" + fault + "; lzseq && lzseq"));
        assertEquals(expected, rehearsals());
    }

    @Test
    void theUsualStartNeedsNoProgramButJava() throws Exception {
        Finished start = attempt("lzseq >/dev/null; PATH=/nowhere $BASH my*/bin/lzseq index --max-memory 1g");
        assertEquals("", start.succeeded().err());
        assertEquals(1, rehearsals());
    }

    @ParameterizedTest
    @CsvSource({
        "LANG=xx_XX.UTF-8 LC_TIME=missing, LC_CTYPE=xx_XX.UTF-8",
        "LC_ALL=xx_XX.UTF-8, LC_CTYPE=xx_XX.UTF-8",
        "LANG=xx_XX.UTF-8 LC_ALL=yy_YY.UTF-8, LC_CTYPE=C.UTF-8",
        "LC_ALL=POSIX, LC_CTYPE=C.UTF-8",
        "LC_ALL=xx_XX.ISO-8859-1, LC_ALL=xx_XX.ISO-8859-1"
    })
    void keepsTheEncodingOfALocaleThatWorks(String given, String passed) throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/usr/lib/locale/C.utf8")));
        List<String> call = shell("cp -r /usr/lib/locale/C.utf8 xx_XX.UTF-8; env LOCPATH=$PWD " + given + " lzseq");
        assertEquals(
                List.of(passed),
                call.stream().filter(line -> line.startsWith("LC_")).toList());
    }
}
