package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lzseq.failure.Failures;
import org.lzseq.failure.MemoryFailure;
import org.lzseq.failure.Setting;

/** What the command line says when something goes wrong. */
class MainTest extends WithFiles {
    private static final Map<String, String> OWN_STATUS = Map.of("LZSEQ_MEMORY_STATUS", "137");

    /** Runs a command whose output meets a fault. */
    private Run failing(Map<String, String> environment, Runnable fault) throws IOException {
        OutputStream faulty = new OutputStream() {
            @Override
            public void write(int value) {
                fault.run();
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = {"count", indexed(">a\nACGT\n").toString(), "-p", "A"};
        int status = Main.run(args, faulty, new PrintStream(err, true, UTF_8), environment);
        return new Run(status, new byte[0], err.toString(UTF_8));
    }

    private String errorOfBug(boolean debug) throws IOException {
        Run run = failing(debug ? Map.of("LZSEQ_DEBUG", "1") : Map.of(), () -> {
            throw new ArithmeticException("planted");
        });
        assertEquals(1, run.status());
        return run.err();
    }

    @Test
    void aLackOfMemoryHasItsOwnStatusOnlyOnRequest() throws IOException {
        Runnable exhausted = () -> {
            throw new OutOfMemoryError();
        };
        Runnable refused = () -> {
            throw new UncheckedIOException(Failures.reading("a.zst", new MemoryFailure("planted")));
        };
        for (Runnable fault : List.of(exhausted, refused)) {
            failing(Map.of(), fault).assertFails(1);
            failing(Map.of("LZSEQ_MEMORY_STATUS", ""), fault).assertFails(1);
            failing(OWN_STATUS, fault).assertFails(137);
        }
    }

    @Test
    void badDataThatSpeaksOfMemoryKeepsItsStatus() throws IOException {
        Runnable fault = () -> {
            throw new UncheckedIOException(new IOException("out of memory"));
        };
        failing(OWN_STATUS, fault).assertFails(1, "out of memory");
    }

    @Test
    void aMemoryStatusThatCannotBeOneIsBadUsage() throws IOException {
        for (String status : List.of("0", "256", "-1", "yes", "99999999999")) {
            failing(Map.of("LZSEQ_MEMORY_STATUS", status), () -> {}).assertFails(2, "from 1 to 255", status);
        }
    }

    @Test
    void aBugSaysThatItIsOneInOneLine() throws IOException {
        String err = errorOfBug(false);
        assertEquals(1, err.lines().count(), err);
        assertTrue(err.contains("a bug in lzseq") && err.contains("planted") && err.contains("LZSEQ_DEBUG=1"), err);
    }

    @Test
    void debuggingAddsTheTrace() throws IOException {
        assertTrue(errorOfBug(true).contains("\tat org.lzseq.cli.CountCommand"));
    }

    @Test
    void messagesNameFlagsOnlyWhileTheCommandRuns() throws IOException {
        Run.of("count", indexed(">a\nACGT\n"), "-p", "A-x(2)-C").assertFails(1, "add --prosite");
        assertEquals("Query.prosite", Setting.PROSITE.toString());
    }

    @Test
    void aLineEndInAPatternIsBadData() throws IOException {
        Run.of("count", indexed(">a\nACGT\n"), "-p", "AC\nGT").assertFails(1, "pattern 'AC GT', column 3");
    }
}
