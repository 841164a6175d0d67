package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: the launcher, pipes, signals, full devices and the memory budget. */
@Timeout(300)
class LauncherIT extends WithFiles {
    private ProcessBuilder shell(String script) {
        ProcessBuilder builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", script).directory(folder.toFile());
        builder.environment().put("PATH", Path.of("bin").toAbsolutePath() + ":" + System.getenv("PATH"));
        builder.environment().put("LAMBDA", Path.of(Run.LAMBDA).toAbsolutePath().toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    private Run run(String script) throws Exception {
        Process process = shell(script).start();
        byte[] out = process.getInputStream().readAllBytes();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private void writeGenome(int records, int length) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve("g.fa")))) {
            for (int record = 0; record < records; record++) {
                out.write((">r" + record + "\n").getBytes(UTF_8));
                for (int i = 0; i < length; i++) {
                    out.write("ACDEFGHIKLMNPQRSTVWY".charAt(random.nextInt(20)));
                }
                out.write('\n');
            }
        }
    }

    @Test
    void worksThroughASymlinkAndPassesOnJavaOptions() throws Exception {
        Run run = run(
                "mkdir 'a b' && ln -s \"$(command -v lzseq)\" 'a b/one' && ln -s 'a b/one' two"
                        + " && JAVA_OPTS='-showversion -Duser.language=tr' ./two list \"$LAMBDA\" -p GAATTC --by file --counts");
        assertEquals(List.of("10"), run.columns(3));
        assertTrue(run.err().contains("Runtime Environment"));
    }

    @Test
    void readsPipesAndNamesOutsideAsciiInThePlainLocaleWithoutAHome() throws Exception {
        Run run = run(
                "export LC_ALL=C HOME=/nonexistent; name=$(printf 'g\\303\\251'); mkfifo fifo; cat \"$LAMBDA\" > fifo &"
                        + " lzseq index -q fifo <(printf '>%s\\nACGT\\n' $name) -o $name.lzi && lzseq extract $name.lzi $name:2-3; rm g*");
        assertEquals(">g\u00c3\u00a9:2-3\nCG\n", run.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS"})
    void aBudgetHoldsWhateverCollectorAndHeapAVariableChooses(String variable) throws Exception {
        String flags = run(variable + "='-XX:+UseG1GC -Xms1g -Xmx2g -XX:+PrintCommandLineFlags'"
                        + " lzseq index -q \"$LAMBDA\" -o x.lzi --max-memory 512m 2>&1")
                .out();
        assertTrue(flags.contains("-XX:MaxHeapSize=" + (448 << 20) + " "), flags);
        assertTrue(flags.contains(variable.equals("JAVA_OPTS") ? "+UseG1GC" : "+UseSerialGC"), flags);
    }

    @ParameterizedTest
    @ValueSource(ints = {512, 2048})
    void worksInALimitedAddressSpace(int mib) throws Exception {
        Run run = run("ulimit -v " + mib * 1024 + "; lzseq index -q \"$LAMBDA\" -o x.lzi --max-memory 4g"
                + " && lzseq count x.lzi -j 16 -p GAATTC");
        assertEquals(List.of("10"), run.columns(2));
    }

    @Test
    void aClosedPipeEndsQuietlyAndAFullDeviceDoesNot() throws Exception {
        Run head = run("lzseq locate -q \"$LAMBDA\" -p N | head -n 1 | cut -f 1");
        assertEquals("seqID\n", head.out() + head.err());
        run("lzseq count -q \"$LAMBDA\" -p A > /dev/full").assertFails(1, "standard output", "No space");
    }

    @Test
    void anOutputNeverReplacesTheFileOnStandardInput() throws Exception {
        file("g.fa", ">g\nACGT\n");
        run("lzseq count - -p A -o g.fa < g.fa").assertFails(1, "overwrite");
    }

    @Test
    void aWriteThatFailsKeepsTheEarlierIndex() throws Exception {
        file("x.lzi", "earlier");
        run("trap '' XFSZ; ulimit -f 60; lzseq index \"$LAMBDA\" -o x.lzi").assertFails(1, "File too large");
        assertEquals("earlier", Files.readString(folder.resolve("x.lzi")));
        assertEquals(List.of("x.lzi"), names());
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM", "KILL"})
    void aSignalKeepsTheEarlierIndex(String signal) throws Exception {
        file("x.lzi", "earlier");
        Process build =
                shell("exec env --default-signal lzseq index - -o x.lzi").start();
        build.getOutputStream().write((">a\n" + "ACGT".repeat(500_000)).getBytes(UTF_8));
        assertEquals(2, names().size());
        run("kill -" + signal + " " + build.pid()).out();
        assertNotEquals(0, build.waitFor());
        assertEquals("earlier", Files.readString(folder.resolve("x.lzi")));
        assertEquals(signal.equals("KILL") ? 2 : 1, names().size());
    }

    @Test
    void twoBuildsToOneTargetDoNotMix() throws Exception {
        writeGenome(2, 1_000_000);
        run("lzseq index g.fa -o x.lzi & lzseq index g.fa --layout small -o x.lzi && wait $! && lzseq verify x.lzi")
                .out();
        assertEquals(List.of("g.fa", "x.lzi"), names());
    }

    @Test
    void aBudgetCutsPartsHoldsThePeakAndChangesNoAnswer() throws Exception {
        writeGenome(30, 1_000_000);
        Run build = run("lzseq index g.fa --max-memory 128m");
        assertTrue(build.err().contains(" parts"), build.err());
        assertTrue(
                Double.parseDouble(build.err().replaceAll("(?s).*peak memory ([\\d.]+) MiB.*", "$1")) < 128,
                build.err());
        run("lzseq extract g.fa.lzi -w 0 | cmp - g.fa").out();
        assertEquals(
                run("grep -o WHKC g.fa | wc -l").out().strip(),
                run("lzseq count g.fa -p WHKC").columns(2).get(0));
    }

    @Test
    void aRecordTooLargeForTheBudgetIsRefusedWithOneThatWillDo() throws Exception {
        writeGenome(1, 22_000_000);
        Run refused = run("lzseq index -q g.fa --max-memory 128m");
        refused.assertFails(1, "22000000 residues", "would do");
        assertEquals(List.of("g.fa"), names());
        run("lzseq index g.fa " + refused.err().replaceAll("(?s).*(--max-memory \\d+m) would do.*", "$1"))
                .out();
    }
}
