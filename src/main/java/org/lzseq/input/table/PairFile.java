package org.lzseq.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lzseq.input.Cells;
import org.lzseq.input.Lines;

/** Reads primer pairs from a {@link PairTable}, or from FASTA whose names pair up. */
public final class PairFile {
    /** The most primers in one pair, both sides together. */
    public static final int MOST_PRIMERS = 64;

    /** The largest product length that may be asked for. */
    public static final int LONGEST_PRODUCT = 100_000_000;

    /**
     * Primers are in capitals and read 5' to 3'; several on one side are alternatives. A length is 0 where the file
     * gives none.
     */
    public record Pair(String name, List<String> forward, List<String> reverse, int minLength, int maxLength) {
        public Pair {
            forward = List.copyOf(forward);
            reverse = List.copyOf(reverse);
        }
    }

    private PairFile() {}

    /** Returns at least one pair, in the file's order. Rows are never merged, even if they share a name. */
    public static List<Pair> read(Path file, Consumer<String> warnings) throws IOException {
        try (Lines lines = Lines.open(file, false)) {
            String first = lines.readText();
            while (first != null && (first.isBlank() || first.startsWith("; "))) {
                first = lines.readText();
            }
            PairList pairs = new PairList(lines, warnings);
            if (first != null && (first.strip().startsWith(">") || isFastaAfter(first, lines))) {
                readFasta(first.strip(), lines, pairs);
            } else if (first != null) {
                new PairTable(new Table(lines, first, "\t;,|"), pairs).read();
            }
            return pairs.finish();
        }
    }

    /** Returns what is to be searched for one primer as it was written. */
    public static String primer(String written) throws IOException {
        try {
            return PrimerText.searched(Cells.plainSpaces(written).strip());
        } catch (Misreading e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Looks past comments without reading them, since in a table the last of them may be the header. */
    private static boolean isFastaAfter(String first, Lines lines) {
        return Cells.isBlankOrComment(first)
                && lines.head()
                        .lines()
                        .map(line -> Cells.plainSpaces(line).strip())
                        .skip(lines.number() - 1)
                        .filter(line -> !Cells.isBlankOrComment(line) && !line.startsWith(";"))
                        .limit(1)
                        .anyMatch(line -> line.startsWith(">"));
    }

    private static void readFasta(String first, Lines lines, PairList pairs) throws IOException {
        SinglePrimers singles = new SinglePrimers(pairs);
        String text = first.startsWith(">") ? first : lines.readContent();
        while (text != null) {
            long line = lines.number() - 1;
            List<String> words = Cells.words(text.substring(1));
            StringBuilder primer = new StringBuilder();
            for (text = lines.readContent(); text != null && !text.startsWith(">"); text = lines.readContent()) {
                if (primer.append(PatternText.tidy(text)).length() > PrimerText.LONGEST) {
                    throw pairs.error(
                            line, "this is too long for a primer; are the primers and the sequences swapped?");
                }
            }
            PrimerName.Side side =
                    words.size() > 1 ? PrimerName.Side.of(String.join(" ", words.subList(1, words.size()))) : null;
            singles.add(line, words.isEmpty() ? "" : words.get(0), side, "", primer.toString());
        }
        singles.pairUp();
    }
}
