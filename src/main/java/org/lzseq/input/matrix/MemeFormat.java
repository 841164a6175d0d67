package org.lzseq.input.matrix;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.Cells;
import org.lzseq.primitive.Names;

/**
 * Reads MEME's minimal format and the text output of MEME, STREME and DREME. In all of them a {@code MOTIF} line names
 * the next {@code letter-probability matrix}, which has a row for each position. The rest is passed over.
 */
final class MemeFormat {
    private static final String PROBABILITIES = "letter-probability matrix";
    private static final String LOG_ODDS = "log-odds matrix";

    private final MatrixText text;

    /** The size of the file's alphabet, or 0 if it states none. */
    private int letters;

    /** The MOTIF line whose probabilities are still to come. */
    private @Nullable Line motif;

    private boolean hasLogOdds;

    MemeFormat(MatrixText text) {
        this.text = text;
    }

    static boolean isMarkedBy(Line line) {
        return line.text.startsWith("MEME version")
                || line.text.startsWith(PROBABILITIES)
                || line.text.startsWith(LOG_ODDS)
                || isAlphabet(line);
    }

    private static boolean isAlphabet(Line line) {
        return line.cell(0).equals("ALPHABET") || line.text.startsWith("ALPHABET=");
    }

    void read() throws IOException {
        for (Line line = text.next(); line != null; line = text.next()) {
            if (line.cell(0).equals("MOTIF")) {
                checkFinished();
                motif = line;
                hasLogOdds = false;
            } else if (line.cell(0).equals("letter-probability")) {
                readMatrix(line);
            } else if (line.cell(0).equals("log-odds")) {
                hasLogOdds = true;
            } else if (isAlphabet(line)) {
                readAlphabet(line);
            }
        }
        checkFinished();
    }

    private void checkFinished() throws IOException {
        if (motif != null) {
            throw text.error(
                    motif,
                    hasLogOdds
                            ? "the motif has only log-odds; give its " + PROBABILITIES
                            : "the motif has no " + PROBABILITIES + "; is the file cut short?");
        }
    }

    private void readAlphabet(Line line) throws IOException {
        String rest = line.text
                .substring(line.text.indexOf("ALPHABET") + "ALPHABET".length())
                .strip();
        String alphabet = rest.startsWith("=") ? new Line(0, rest.substring(1), false).cell(0) : definedLetters();
        alphabet = alphabet.toUpperCase(Locale.ROOT);
        if (!List.of("", CountMatrix.BASES, "ACGU", CountMatrix.RESIDUES).contains(alphabet)) {
            throw text.error(
                    line, "the alphabet " + Names.quote(alphabet) + " is not ACGT, ACGU or " + CountMatrix.RESIDUES);
        }
        letters = alphabet.length();
    }

    /**
     * Reads a definition with lines such as {@code A "Adenine" CC0000 ~ T "Thymine" 008000}, and returns its letters,
     * sorted as the columns are. A line with {@code =} defines an ambiguity code, which has no column.
     */
    private String definedLetters() throws IOException {
        Set<String> core = new TreeSet<>();
        for (Line line = text.peek(0); line != null; line = text.peek(0)) {
            if (line.cell(0).length() != 1 && !line.text.startsWith("**")) {
                break;
            }
            String bare = line.text.replaceAll("\"[^\"]*\"", "");
            if (!bare.contains("=") && !bare.startsWith("**")) {
                for (String half : Cells.split(bare, '~')) {
                    core.add(half.substring(0, Math.min(1, half.length())));
                }
            }
            text.next();
        }
        return String.join("", core);
    }

    private void readMatrix(Line line) throws IOException {
        Line start = motif;
        if (start == null) {
            throw text.error(line, "the matrix has no MOTIF line before it");
        }
        motif = null;
        List<Line> rows = text.rows();
        if (rows.isEmpty()) {
            throw text.error(line, "the matrix has no rows; is the file cut short?");
        }
        int stated = (int) setting(line, "alength");
        if (stated != 0 && letters != 0 && stated != letters) {
            throw text.error(line, "alength is " + stated + ", but the alphabet has " + letters + " letters");
        }
        int size = Math.max(stated, letters) > 0
                ? Math.max(stated, letters)
                : rows.get(0).size();
        double[][] columns = new double[rows.size()][];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = text.numbers(rows.get(i), 0, rows.get(i).size(), size);
            if (!MatrixText.sumsToOne(columns[i])) {
                throw text.error(
                        rows.get(i), "the probabilities add up to " + (float) MatrixText.sum(columns[i]) + ", not 1");
            }
        }
        int width = (int) setting(line, "w");
        if (width != 0 && width != rows.size()) {
            throw text.error(line, "w is " + width + ", but the matrix has " + rows.size() + " rows");
        }
        List<String> words = Cells.words(start.text);
        String name = words.size() > 2 ? words.get(2) : "";
        // Older versions of MEME put their own name, or the motif's statistics, where the second name goes.
        boolean named =
                !name.equals("MEME") && !name.equals("DREME") && !name.equals("width") && !name.startsWith("width=");
        double sites = setting(line, "nsites");
        text.add(
                start,
                words.size() > 1 ? words.get(1) : "",
                named ? name : "",
                columns,
                sites > 0 ? sites : MatrixText.USUAL_SITES);
    }

    /** Returns the number in {@code key= number}, or 0 if the line has no such key. */
    private double setting(Line line, String key) throws IOException {
        List<String> words = Cells.words(line.text.replace('=', ' ').replace(':', ' '));
        int at = words.indexOf(key);
        if (at < 0) {
            return 0;
        }
        String word = at + 1 < words.size() ? words.get(at + 1) : "";
        double value = Line.parse(word);
        if (!Double.isFinite(value) || value < 0) {
            throw text.error(line, key + " is " + Names.quote(word) + ", which is not a count");
        }
        return value;
    }
}
