package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.lzseq.failure.Setting;

/** What the command line says when something goes wrong. */
class MainTest extends WithFiles {
    private String errorOfBug(boolean debug) throws IOException {
        OutputStream faulty = new OutputStream() {
            @Override
            public void write(int value) {
                throw new ArithmeticException("planted");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = {"count", indexed(">a\nACGT\n").toString(), "-p", "A"};
        assertEquals(1, Main.run(args, faulty, new PrintStream(err, true, UTF_8), debug));
        return err.toString(UTF_8);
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
