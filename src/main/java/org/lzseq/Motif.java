package org.lzseq;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lzseq.failure.UsageException;
import org.lzseq.primitive.Names;

/**
 * A pattern, and the name that its results carry.
 *
 * @param name any text without tabs or line ends
 * @param pattern letters, or PROSITE syntax or a regular expression if the {@link Query} says so
 */
public record Motif(String name, String pattern) {
    /**
     * Checks the name, which must fit in one cell of a table.
     *
     * @throws IllegalArgumentException if the name has a tab or a line end
     */
    public Motif {
        Objects.requireNonNull(pattern, "pattern");
        if (breaksRow(name)) {
            throw new UsageException("the name of a Motif may have no tab or line end: " + Names.quote(oneCell(name)));
        }
    }

    /** Returns a pattern named after itself. A tab or line end in it is left for the query to refuse as a bad pattern. */
    public static Motif of(String pattern) {
        return new Motif(oneCell(pattern), pattern);
    }

    /**
     * Reads a pattern file: FASTA, FASTQ, prosite.dat, or lines or a table of patterns with or without names.
     *
     * @throws IOException if the file cannot be read, is malformed or holds no patterns
     */
    public static List<Motif> read(Path file, Alphabet alphabet, boolean prosite, Listener listener)
            throws IOException {
        return new ArrayList<>(new MotifReader(alphabet)
                .notationOf(Query.of().prosite(prosite))
                .deferChecks()
                .listener(listener)
                .read(file));
    }

    private static boolean breaksRow(String text) {
        return text.indexOf('\t') >= 0 || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    }

    static String oneCell(String text) {
        return breaksRow(text) ? text.replaceAll("[\t\n\r]+", " ") : text;
    }
}
