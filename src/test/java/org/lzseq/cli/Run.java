package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One command, run in this JVM. */
record Run(int status, byte[] bytes, String err) {
    static final String LAMBDA = "test-genomes/lambda.fa.gz";
    static final String PROTEINS = "test-genomes/proteins.fa.gz";

    static Run of(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Stream.of(args).map(String::valueOf).toArray(String[]::new), out, new PrintStream(err, true, UTF_8));
        return new Run(status, out.toByteArray(), err.toString(UTF_8));
    }

    /** Returns the output of a command that must have succeeded, one character a byte. */
    String out() {
        assertEquals(0, status, err);
        return new String(bytes, ISO_8859_1);
    }

    /** Returns some columns of the rows after the header, joined by spaces. */
    List<String> columns(int... wanted) {
        return out().lines()
                .skip(1)
                .map(row -> IntStream.of(wanted)
                        .mapToObj(i -> row.split("\t", -1)[i])
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    void assertFails(int expected, String... phrases) {
        assertEquals(expected, status, err);
        List<String> lines = err.lines()
                .filter(line -> !line.contains("temporary index")
                        && !line.contains("warning:")
                        && !line.contains("are taken from column"))
                .toList();
        assertEquals(1, lines.size(), err);
        for (String phrase : phrases) {
            assertTrue(lines.get(0).contains(phrase), err);
        }
    }
}
