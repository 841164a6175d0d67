package org.lzseq.input.matrix;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.lzseq.input.Cells;
import org.lzseq.primitive.Names;

/**
 * Reads JASPAR, HOMER, HOCOMOCO, CIS-BP and bare tables. Each matrix is a {@code >} header or some title lines, then a
 * heading of letters, then a {@link Grid} of numbers. All but the numbers may be missing.
 */
final class TableFormat {
    /** The first words of the lines that CIS-BP puts above a matrix. */
    private static final Set<String> KEYS = Set.of("TF", "Gene", "Motif", "Family", "Species");

    private final MatrixText text;
    private String id = "";
    private String name = "";
    private boolean homer;
    private boolean titled;

    TableFormat(MatrixText text) {
        this.text = text;
    }

    static boolean isKeyed(Line line) {
        return KEYS.contains(line.cell(0));
    }

    void read() throws IOException {
        for (Line start = text.peek(0); start != null; start = text.peek(0)) {
            id = "";
            name = "";
            homer = false;
            readMatrix(start, readNames(start));
        }
    }

    /** Reads what stands above the heading and the rows, and tells whether that ends with a header. */
    private boolean readNames(Line start) throws IOException {
        // Stray text after rows is most likely a damaged row, unless the file names its matrices by such lines.
        boolean mayBeTitle =
                text.matrices.isEmpty() || (titled && (start.size() <= 2 || isKeyed(start) || start.followsBlank));
        titled = false;
        for (Line line = start; line != null && !line.isRow() && line.heading().isEmpty(); line = text.peek(0)) {
            text.next();
            if (line.isHeader()) {
                titled = false;
                readHeader(Cells.unquote(line.text).replaceFirst("^\"?>", "").strip());
                return true;
            }
            if (!mayBeTitle) {
                throw unexpected(line);
            }
            readTitle(line);
            titled = true;
        }
        return false;
    }

    /** HOMER writes the consensus, the name and a threshold. Others write the identifier, and then any second name. */
    private void readHeader(String header) {
        List<String> words = Cells.words(header);
        List<String> fields = header.contains("\t") ? Cells.split(header, '\t') : words;
        homer = fields.size() > 2
                && fields.get(0).matches("[ACGTURYSWKMBDHVN]+")
                && !Double.isNaN(Line.parse(fields.get(2)));
        id = homer ? fields.get(1) : words.isEmpty() ? "" : words.get(0);
        name = homer ? fields.get(0) : words.size() > 1 ? words.get(1) : "";
    }

    private void readTitle(Line line) {
        if (line.cell(0).equals("TF") && line.cell(1).equals("Name")) {
            name = line.cell(2);
        } else if (line.size() == 2
                && (line.cell(0).equals("Motif") || (line.cell(0).equals("Gene") && id.isEmpty()))) {
            id = line.cell(1);
        } else if (!titled && !isKeyed(line) && line.size() <= 2) {
            readHeader(line.size() == 1 ? line.cell(0) : line.text);
        }
    }

    private void readMatrix(Line start, boolean headed) throws IOException {
        Line heading = text.peek(0);
        String letters = heading == null ? "" : heading.heading();
        if (!letters.isEmpty()) {
            text.next();
        }
        List<Line> rows = text.rows();
        Line next = text.peek(0);
        if (rows.isEmpty() && !letters.isEmpty() && (next == null || next.isHeader() || isKeyed(next))) {
            // CIS-BP lists the motifs that it may not pass on, with a heading and no rows.
            text.warn(start, "the matrix has no rows, and is left out");
        } else if (rows.isEmpty()) {
            throw next != null && !next.isHeader()
                    ? unexpected(next)
                    : text.error(
                            start,
                            "no rows of numbers follow; expected a MEME, JASPAR, TRANSFAC or HOMER file, or a table of counts");
        } else if (heading != null && !letters.isEmpty()) {
            text.addEither(
                    start, id, name, text.inOrder(heading, letters, new Grid(text, rows).byPosition(letters.length())));
        } else {
            Grid grid = new Grid(text, rows);
            text.addEither(start, id, name, homer ? grid.byPosition(4) : grid.withoutHeading(headed));
        }
    }

    private IOException unexpected(Line line) {
        boolean sequence = line.size() == 1 && line.text.chars().allMatch(Character::isLetter);
        return text.error(
                line,
                "expected a row of numbers, but found " + Names.quote(line.text)
                        + (sequence ? "; this looks like sequences, not matrices" : ""));
    }
}
