package org.lzseq;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lzseq.failure.Checks;
import org.lzseq.input.table.PairFile;

/**
 * The primers of one amplicon, each written from its 5' end. Alternative primers pair in every way.
 *
 * @param name any text without tabs or line ends
 * @param forward the forward primer, or its alternatives
 * @param reverse the reverse primer, or its alternatives
 * @param minLength the length of its shortest product, or 0 to leave that to the {@link Amplifier}
 * @param maxLength that of its longest, or 0 likewise
 */
public record PrimerPair(String name, List<String> forward, List<String> reverse, int minLength, int maxLength) {
    /**
     * Checks the pair.
     *
     * @throws IllegalArgumentException if the name would break a row, a side has no primer, there are more than 64, or a
     *     length is negative or above 100,000,000
     */
    public PrimerPair {
        Motif.of(name);
        forward = List.copyOf(forward);
        reverse = List.copyOf(reverse);
        Checks.range(
                "the number of primers on each side",
                Math.min(forward.size(), reverse.size()),
                1,
                PairFile.MOST_PRIMERS);
        Checks.range(
                "the number of primers of a pair", (long) forward.size() + reverse.size(), 2, PairFile.MOST_PRIMERS);
        Checks.range("the length of a product", minLength, 0, PairFile.LONGEST_PRODUCT);
        Checks.range("the length of a product", maxLength, 0, PairFile.LONGEST_PRODUCT);
    }

    /** Returns a pair of two primers, without lengths of its own. */
    public static PrimerPair of(String name, String forward, String reverse) {
        return new PrimerPair(name, List.of(forward), List.of(reverse), 0, 0);
    }

    /**
     * Reads a table of pairs, an ARTIC {@code primer.bed}, or single primers whose names pair up.
     *
     * @throws IOException if the file cannot be read, or could be read in two ways
     */
    public static List<PrimerPair> read(Path file, Listener listener) throws IOException {
        return PairFile.read(file, listener::warning).stream()
                .map(pair ->
                        new PrimerPair(pair.name(), pair.forward(), pair.reverse(), pair.minLength(), pair.maxLength()))
                .toList();
    }
}
