package org.lzseq;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.input.table.PatternFile;

/**
 * A pattern, and the name that its results carry.
 *
 * @param name any text without tabs or line ends
 * @param pattern letters, or PROSITE syntax if the {@link Query} says so
 */
public record Motif(String name, String pattern) {
    /** Returns a pattern named after itself. */
    public static Motif of(String pattern) {
        return new Motif(pattern, pattern);
    }

    /** Reads a pattern file: FASTA, FASTQ, prosite.dat, or lines or a table of patterns with or without names. */
    public static List<Motif> read(Path file, Alphabet alphabet, boolean prosite, Listener listener)
            throws IOException {
        List<Motif> motifs = new ArrayList<>();
        PatternFile.read(
                file,
                alphabet.residues(),
                prosite,
                (name, pattern) -> motifs.add(new Motif(name, pattern)),
                listener::warning);
        return motifs;
    }
}
